package org.isopleth.risk.internal.band;

/** Finds one order statistic without sorting, by Hoare's selection. It runs for every point of a contour. */
final class Ranks {
    private Ranks() {}

    /**
     * Reorders the values.
     *
     * @param rank from 0, the least
     */
    static float select(float[] values, int rank) {
        int low = 0;
        int high = values.length - 1;
        while (low < high) {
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
