package org.isopleth.risk.internal.sum;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.isopleth.risk.internal.Cancellation;

/**
 * Sums by their inputs, up to a size. When it is full, what the present run uses stays and newer sums are turned away:
 * were each to push out the oldest, a study a little too large would find none of its sums again.
 */
public final class SumStore {
    /** Even a small study keeps this many sums of earlier edits, for an undo. */
    private static final int LEAST_SPARES = 64;

    /** All that a value of the type depends on. */
    interface Key<V> {
        Class<V> type();
    }

    private record Entry(Object value, long bytes, long run) {}

    private final long mostBytes;
    /** The least recently used first. */
    private final Map<Key<?>, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

    private long bytes;
    private long runs;

    public SumStore(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    public synchronized Visit visit() {
        return new Visit(++runs);
    }

    /** One run's use of the store. */
    public final class Visit {
        private final long run;

        private Visit(long run) {
            this.run = run;
        }

        <V> Optional<V> find(Key<V> key) {
            synchronized (SumStore.this) {
                return Optional.ofNullable(entries.computeIfPresent(
                                key, (unused, old) -> new Entry(old.value(), old.bytes(), Math.max(run, old.run()))))
                        .map(entry -> key.type().cast(entry.value()));
            }
        }

        <V> void keep(Key<V> key, V value, long size) {
            // A model may have swallowed the interruption, and answered with less than it should.
            Cancellation.check();
            synchronized (SumStore.this) {
                Optional.ofNullable(entries.remove(key)).ifPresent(old -> bytes -= old.bytes());
                while (bytes + size > mostBytes) {
                    if (!dropSpare()) {
                        return;
                    }
                }
                entries.put(key, new Entry(value, size, run));
                bytes += size;
            }
        }

        /**
         * To be called once the run has looked for all its sums. A spare sum holds on to physics, whose size is not
         * known, so there stay no more spares than the run has sums.
         */
        void trim(int sums) {
            synchronized (SumStore.this) {
                long spares = entries.values().stream()
                        .filter(entry -> entry.run() < run)
                        .count();
                while (spares > Math.max(LEAST_SPARES, sums) && dropSpare()) {
                    spares--;
                }
            }
        }

        boolean isHalfFull() {
            synchronized (SumStore.this) {
                return 2 * bytes >= mostBytes;
            }
        }

        private boolean dropSpare() {
            Iterator<Entry> oldestFirst = entries.values().iterator();
            Entry oldest = oldestFirst.hasNext() ? oldestFirst.next() : null;
            if (oldest == null || oldest.run() >= run) {
                return false;
            }
            oldestFirst.remove();
            bytes -= oldest.bytes();
            return true;
        }
    }
}
