package org.isopleth.risk.internal.band;

/** Finds one order statistic without sorting, by Hoare's selection. It runs for every point of a contour. */
final class Ranks {
    private static final int NARROW = 200;
    private static final int SLICE = 12;

    private Ranks() {}

    /**
     * Reorders the values.
     *
     * @param rank from 0, the least
     */
    static float select(float[] values, int rank) {
        return select(values, 0, values.length - 1, rank);
    }

    private static float select(float[] values, int from, int to, int rank) {
        int low = from;
        int high = to;
        while (low < high) {
            if (high - low > NARROW) {
                // Floyd and Rivest: the same rank within a slice is a pivot so near the answer that little is left
                // after it.
                int slice = (high - low) / SLICE;
                int first = rank - (int) ((long) (rank - low) * slice / (high - low));
                select(values, first, Math.min(high, first + slice), rank);
            }
            float pivot = values[rank];
            int left = low;
            int right = high;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    float swapped = values[left];
                    values[left++] = values[right];
                    values[right--] = swapped;
                }
            }
            low = right < rank ? left : low;
            high = rank < left ? right : high;
        }
        return values[rank];
    }
}
