package org.isopleth.risk.internal.sum;

/** What one path adds at one station: its sum, times its frequency. Parts add up to the whole. */
record Part(PathGroup.Member member, Job job, UnitSum.Based based) {
    UnitSum sum() {
        return based.sum();
    }
}
