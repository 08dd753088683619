package org.isopleth.report.internal.page;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** Java2D in plain colours as compact SVG, with its text kept as text. Batik keeps the drawing state. */
public final class SvgCanvas extends AbstractGraphics2D {
    private static final List<String> CAPS = List.of("butt", "round", "square");
    private static final List<String> JOINS = List.of("miter", "round", "bevel");

    /** The letter and the count of coordinates for each kind of a path's segment. */
    private static final String SEGMENT_LETTERS = "MLQCZ";

    private static final int[] SEGMENT_SIZES = {2, 2, 4, 6, 0};

    private final SvgText svg;
    private final Graphics2D ruler = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();

    /** @param idPrefix keeps the ids of several pictures on one page apart */
    public SvgCanvas(int width, int height, String idPrefix) {
        super(false);
        gc = new GraphicContext();
        svg = new SvgText(width, height, idPrefix);
        ruler.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    private SvgCanvas(SvgCanvas parent) {
        super(parent);
        svg = parent.svg;
        ruler.setRenderingHints(parent.ruler.getRenderingHints());
    }

    /** All that has been drawn, as an {@code svg} element. */
    public String element() {
        return svg.toString();
    }

    @Override
    public void fill(Shape shape) {
        boolean evenOdd = shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
        add("<path d='" + path(shape) + "'" + paint("fill") + (evenOdd ? " fill-rule='evenodd'" : "") + placed()
                + "/>");
    }

    @Override
    public void draw(Shape shape) {
        if (!(getStroke() instanceof BasicStroke pen)) {
            fill(getStroke().createStrokedShape(shape));
            return;
        }
        float[] dashes = pen.getDashArray();
        String dashed = dashes == null
                ? ""
                : IntStream.range(0, dashes.length)
                        .mapToObj(i -> rounded(dashes[i], 100))
                        .collect(Collectors.joining(",", " stroke-dasharray='", "'"));
        add("<path d='" + path(shape) + "' fill='none'" + paint("stroke") + " stroke-width='"
                + rounded(Math.max(0.1, pen.getLineWidth()), 100) + "' stroke-linecap='" + CAPS.get(pen.getEndCap())
                + "' stroke-linejoin='" + JOINS.get(pen.getLineJoin()) + "'" + dashed + placed() + "/>");
    }

    @Override
    public void drawString(String text, float x, float y) {
        Font font = getFont();
        add("<text x='" + rounded(x, 10) + "' y='" + rounded(y, 10) + "'" + paint("fill")
                + " font-family='sans-serif' font-size='" + rounded(font.getSize2D(), 10) + "'"
                + (font.isBold() ? " font-weight='bold'" : "") + (font.isItalic() ? " font-style='italic'" : "")
                + placed() + ">" + Words.html(text) + "</text>");
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        if (text.getEndIndex() > text.getBeginIndex()) {
            fill(new TextLayout(text, getFontRenderContext()).getOutline(AffineTransform.getTranslateInstance(x, y)));
        }
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        return drawImage(image, x, y, image.getWidth(observer), image.getHeight(observer), observer);
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        BufferedImage dots = (BufferedImage) image;
        // As a PNG, an aerial photograph takes many times the bytes.
        String format = dots.getColorModel().hasAlpha() ? "png" : "jpeg";
        add("<image x='" + x + "' y='" + y + "' width='" + width + "' height='" + height + "' opacity='"
                + rounded(opacity(), 1000) + "' preserveAspectRatio='none'" + placed()
                + " xlink:href='data:image/" + format + ";base64,"
                + Base64.getEncoder().encodeToString(Png.encoded(dots, format))
                + "'/>");
        return true;
    }

    private void add(String element) {
        svg.add(
                element,
                Optional.ofNullable(getClip()).map(clip -> path(getTransform().createTransformedShape(clip))));
    }

    private String paint(String part) {
        if (!(getPaint() instanceof Color colour)) {
            throw new UnsupportedOperationException("SVG is written in plain colours only");
        }
        double alpha = colour.getAlpha() / 255.0 * opacity();
        return " " + part + "='#" + HexFormat.of().toHexDigits(colour.getRGB(), 6) + "'"
                + (alpha < 1 ? " " + part + "-opacity='" + rounded(alpha, 1000) + "'" : "");
    }

    private double opacity() {
        return getComposite() instanceof AlphaComposite blend ? blend.getAlpha() : 1;
    }

    private String placed() {
        double[] matrix = new double[6];
        getTransform().getMatrix(matrix);
        return getTransform().isIdentity()
                ? ""
                : DoubleStream.of(matrix)
                        .mapToObj(value -> rounded(value, 1e6))
                        .collect(Collectors.joining(",", " transform='matrix(", ")'"));
    }

    private static String path(Shape shape) {
        StringBuilder path = new StringBuilder();
        double[] coordinates = new double[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(coordinates);
            path.append(SEGMENT_LETTERS.charAt(kind));
            for (int i = 0; i < SEGMENT_SIZES[kind]; i++) {
                long tenths = Math.round(coordinates[i] * 10);
                path.append(i == 0 ? "" : ",").append(tenths < 0 ? "-" : "");
                path.append(Math.abs(tenths / 10)).append('.').append(Math.abs(tenths % 10));
            }
        }
        return path.toString();
    }

    private static String rounded(double value, double stepsPerUnit) {
        return Double.toString(Math.round(value * stepsPerUnit) / stepsPerUnit);
    }

    @Override
    public Graphics create() {
        return new SvgCanvas(this);
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return ruler.getFontMetrics(font);
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return ruler.getDeviceConfiguration();
    }

    @Override
    public void dispose() {
        ruler.dispose();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw new UnsupportedOperationException("draw a BufferedImage");
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw new UnsupportedOperationException("draw a BufferedImage");
    }

    @Override
    public void setXORMode(Color colour) {
        throw new UnsupportedOperationException("SVG has no XOR mode");
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw new UnsupportedOperationException("SVG has no pixels to copy");
    }
}
