package org.isopleth.analysis.internal.parts;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.isopleth.api.InputException;

/**
 * The wrapping of a partial sum. Nothing in the body is believed before its checksum has been.
 *
 * @param name what messages call it
 * @param body deflated
 */
public record PartFile(String name, byte[] body) {
    private static final byte[] MARK = "ISOPLETH PART\n".getBytes(StandardCharsets.US_ASCII);

    /** To be raised with any change to the body: in {@link Parts}, or in any writer that it calls. */
    private static final int FORMAT = 1;

    private static final int BUFFER_BYTES = 1 << 16;

    /** Writes a body. */
    interface Content {
        void writeTo(DataOutput out) throws IOException;
    }

    static PartFile of(String name, Content content) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (DataOutputStream out = new DataOutputStream(
                new BufferedOutputStream(new DeflaterOutputStream(body, deflater, BUFFER_BYTES), BUFFER_BYTES))) {
            content.writeTo(out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            deflater.end();
        }
        return new PartFile(name, body.toByteArray());
    }

    DataInputStream open() {
        return new DataInputStream(
                new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(body)), BUFFER_BYTES));
    }

    public void writeTo(OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        out.write(MARK);
        out.writeInt(FORMAT);
        out.writeInt(body.length);
        out.writeInt(checksum(body));
        out.write(body);
        out.flush();
    }

    /** Reads to the end of the stream. */
    public static PartFile read(InputStream stream, String name) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        byte[] mark = in.readNBytes(MARK.length);
        if (!Arrays.equals(mark, Arrays.copyOf(MARK, mark.length))) {
            throw new InputException(name + ": this is not a part of a study");
        }
        try {
            int format = in.readInt();
            if (format != FORMAT) {
                throw new InputException(name + ": it is in format " + format + ", but this release reads parts in"
                        + " format " + FORMAT + ". Sum and add all parts with one release");
            }
            int length = in.readInt();
            int checksum = in.readInt();
            byte[] body = in.readAllBytes();
            boolean sound = checksum == checksum(body);
            if (!sound && body.length < length) {
                throw spoilt(name, "cut short: it lacks the last " + (length - body.length) + " of its bytes");
            }
            if (!sound || body.length != length) {
                throw spoilt(name, "damaged: its content does not match its length and checksum");
            }
            return new PartFile(name, body);
        } catch (EOFException early) {
            throw spoilt(name, mark.length == 0 ? "empty" : "cut short");
        }
    }

    static InputException spoilt(String name, String how) {
        return new InputException(name + ": it is " + how + ". Copy or sum this part again");
    }

    private static int checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
