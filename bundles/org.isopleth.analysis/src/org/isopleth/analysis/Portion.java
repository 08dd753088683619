package org.isopleth.analysis;

import org.isopleth.api.InputException;

/**
 * Which part of a study, out of how many.
 *
 * @param part from 1
 */
public record Portion(int part, int parts) {
    /** @throws InputException if there is no such part */
    public Portion {
        if (part < 1 || part > parts) {
            throw new InputException(
                    "there is no part " + part + " of " + parts + ": parts count from 1 up to their number");
        }
    }

    @Override
    public String toString() {
        return "part " + part + " of " + parts;
    }
}
