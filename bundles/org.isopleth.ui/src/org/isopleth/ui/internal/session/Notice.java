package org.isopleth.ui.internal.session;

import java.util.List;

/**
 * A message above the page.
 *
 * @param choices what the user can do about it; with any, it stays until one is taken or its cause is gone
 */
public record Notice(Topic topic, String text, List<Choice> choices) {
    /** A notice replaces the one before it on the same topic. */
    public enum Topic {
        EDIT,
        FILE,
        RECOVERY,
        /** Apart from what else is said of an edit, so that nothing replaces it. */
        LOST_DISTRIBUTION
    }

    /** A button of the notice. */
    public record Choice(String label, Runnable action) {}
}
