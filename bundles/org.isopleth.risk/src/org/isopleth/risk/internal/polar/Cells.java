package org.isopleth.risk.internal.polar;

/** The risks of a {@link RiskTable}, row after row. */
sealed interface Cells {
    double at(int index);

    long bytes();

    /** To seven digits. */
    record Full(float[] risks) implements Cells {
        @Override
        public double at(int index) {
            return risks[index];
        }

        @Override
        public long bytes() {
            return (long) Float.BYTES * risks.length;
        }
    }

    /**
     * In half the room: the leading bits of each float, counted up from a floor. They hold a risk to one part in 4,000,
     * and as zero below 2.3e-10 of the highest.
     *
     * @param floor the leading bits that the code zero would stand for
     */
    record Packed(char[] codes, int floor) implements Cells {
        private static final int DROPPED_BITS = 12;

        static Packed of(float[] risks) {
            int highest = 0;
            for (float risk : risks) {
                highest = Math.max(highest, leadingBits(risk));
            }
            int floor = Math.max(0, highest - Character.MAX_VALUE);
            char[] codes = new char[risks.length];
            for (int i = 0; i < codes.length; i++) {
                codes[i] = (char) Math.max(0, leadingBits(risks[i]) - floor);
            }
            return new Packed(codes, floor);
        }

        private static int leadingBits(float risk) {
            return (Float.floatToRawIntBits(risk) + (1 << DROPPED_BITS - 1)) >> DROPPED_BITS;
        }

        @Override
        public double at(int index) {
            int code = codes[index];
            return Float.intBitsToFloat(code == 0 ? 0 : code + floor << DROPPED_BITS);
        }

        @Override
        public long bytes() {
            return (long) Character.BYTES * codes.length;
        }
    }
}
