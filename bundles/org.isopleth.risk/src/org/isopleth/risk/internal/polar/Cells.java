package org.isopleth.risk.internal.polar;

/** The risks of a {@link RiskTable}, row after row. */
sealed interface Cells {
    /** @param index counted over all rows */
    double at(int row, int index);

    long bytes();

    /** To seven digits. */
    record Full(float[] risks) implements Cells {
        @Override
        public double at(int row, int index) {
            return risks[index];
        }

        @Override
        public long bytes() {
            return (long) Float.BYTES * risks.length;
        }
    }

    /**
     * In half the room: the leading bits of each risk's share of the highest in its row. They hold it to one part in
     * 4,000, and as zero below 2.3e-10 of that. A row that is level, as where death is certain, stays exact.
     */
    record Packed(char[] codes, float[] highest) implements Cells {
        private static final int DROPPED_BITS = 12;

        /** The leading bits that the code zero would stand for. */
        private static final int FLOOR = leadingBits(1) - Character.MAX_VALUE;

        static Packed of(float[] risks, int bins) {
            char[] codes = new char[risks.length];
            float[] highest = new float[risks.length / bins];
            for (int row = 0; row < highest.length; row++) {
                float most = 0;
                for (int i = row * bins; i < (row + 1) * bins; i++) {
                    most = risks[i] > most ? risks[i] : most;
                }
                for (int i = row * bins; i < (row + 1) * bins && most > 0; i++) {
                    codes[i] = (char) Math.max(0, leadingBits(risks[i] / most) - FLOOR);
                }
                highest[row] = most;
            }
            return new Packed(codes, highest);
        }

        private static int leadingBits(float share) {
            return (Float.floatToRawIntBits(share) + (1 << (DROPPED_BITS - 1))) >> DROPPED_BITS;
        }

        @Override
        public double at(int row, int index) {
            int code = codes[index];
            return highest[row] * Float.intBitsToFloat(code == 0 ? 0 : (code + FLOOR) << DROPPED_BITS);
        }

        @Override
        public long bytes() {
            return (long) Character.BYTES * codes.length + (long) Float.BYTES * highest.length;
        }
    }
}
