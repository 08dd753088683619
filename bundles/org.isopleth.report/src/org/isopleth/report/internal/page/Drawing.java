package org.isopleth.report.internal.page;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** A figure's SVG, drawn by whichever thread comes to it first. */
final class Drawing {
    private final FutureTask<String> task;

    Drawing(Figure figure, String idPrefix) {
        task = new FutureTask<>(() -> Svg.element(figure, idPrefix));
    }

    /** Does nothing if another thread has begun. */
    void draw() {
        task.run();
    }

    /** Waits for the thread that is drawing it. */
    String element() {
        try {
            return task.get();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the report was interrupted");
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure.getCause();
        }
    }
}
