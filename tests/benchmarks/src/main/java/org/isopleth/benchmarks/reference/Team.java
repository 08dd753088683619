package org.isopleth.benchmarks.reference;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Threads that each take the next task until none is left. */
final class Team {
    private Team() {}

    /** Each thread works on a state of its own, and the states are returned. */
    static <S> List<S> work(int threads, int tasks, Supplier<S> newState, ObjIntConsumer<S> task) {
        AtomicInteger next = new AtomicInteger();
        Supplier<S> worker = () -> {
            S state = newState.get();
            for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
                task.accept(state, i);
            }
            return state;
        };
        List<CompletableFuture<S>> started = IntStream.range(0, threads)
                .mapToObj(unused -> CompletableFuture.supplyAsync(worker, work -> new Thread(work).start()))
                .toList();
        return started.stream().map(CompletableFuture::join).toList();
    }
}
