package org.isopleth.model.value;

/** A quantity, or a word that stands for one. */
public sealed interface Amount permits Quantity, Amount.Word {
    /** As the user typed it. */
    String text();

    /** @throws ValueException if it starts like a number and is no quantity */
    static Amount parse(String text) {
        return !text.isBlank() && Character.isLetter(text.strip().charAt(0))
                ? new Word(text.strip())
                : Quantity.parseUncertain(text);
    }

    /** Such as {@code cloud-ignition}. */
    record Word(String text) implements Amount {
        /** In any letter case. */
        public boolean is(String word) {
            return text.equalsIgnoreCase(word);
        }
    }
}
