package org.isopleth.report.internal.page;

import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Figures as SVG elements. */
public final class Svg {
    static final String NO_FONTS = "The figures could not be drawn, because Java finds no font on this machine."
            + " Install fontconfig and a font such as DejaVu Sans, and run again.";

    private static final boolean HAS_FONTS = canMeasureText();

    private Svg() {}

    /** Whether Java can measure text on this machine. */
    public static boolean hasFonts() {
        return HAS_FONTS;
    }

    static void requireFonts() throws IOException {
        if (!HAS_FONTS) {
            throw new IOException("Java finds no font on this machine");
        }
    }

    /** As a file of its own. */
    public static byte[] file(Figure figure) throws IOException {
        requireFonts();
        return element(figure, "").getBytes(StandardCharsets.UTF_8);
    }

    /**
     * Empty if Java cannot measure text on this machine.
     *
     * @param idPrefix keeps the ids of several figures on one page apart
     */
    public static Optional<String> of(Figure figure, String idPrefix) {
        return HAS_FONTS ? Optional.of(element(figure, idPrefix)) : Optional.empty();
    }

    /** On white, since a viewer's ground may be dark. */
    static String element(Figure figure, String idPrefix) {
        SvgCanvas canvas = new SvgCanvas(figure.width(), figure.height(), idPrefix);
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, figure.width(), figure.height());
        figure.draw(canvas);
        return canvas.element();
    }

    private static boolean canMeasureText() {
        try {
            new Font(Font.SANS_SERIF, Font.PLAIN, 1).getStringBounds("0", new FontRenderContext(null, true, true));
            return true;
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            // How Java fails depends on which of fontconfig, FreeType and the fonts is missing. The page says so.
            return false;
        }
    }
}
