package org.isopleth.risk.internal.sum;

import java.util.List;

/** Makes one path's sum at one station, from its accidents. */
interface Summand {
    void add(List<Turning> accidents, Workspace space);

    UnitSum finish();
}
