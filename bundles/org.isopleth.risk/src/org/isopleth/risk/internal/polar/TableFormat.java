package org.isopleth.risk.internal.polar;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;

/** A {@link RiskTable} as bytes, to the last bit. */
public final class TableFormat {
    private TableFormat() {}

    public static void write(RiskTable table, DataOutput out) throws IOException {
        out.writeInt(table.rungs().length);
        out.writeInt(table.bins());
        for (int rung : table.rungs()) {
            out.writeInt(rung);
        }
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(table.bytes()));
        out.writeBoolean(table.cells() instanceof Cells.Packed);
        if (table.cells() instanceof Cells.Packed packed) {
            bytes.asFloatBuffer().put(packed.highest());
            bytes.position(Float.BYTES * packed.highest().length).asCharBuffer().put(packed.codes());
        } else {
            bytes.asFloatBuffer().put(((Cells.Full) table.cells()).risks());
        }
        out.write(bytes.array());
    }

    public static RiskTable read(DataInput in) throws IOException {
        int[] rungs = new int[in.readInt()];
        int bins = in.readInt();
        for (int row = 0; row < rungs.length; row++) {
            rungs[row] = in.readInt();
        }
        if (in.readBoolean()) {
            float[] highest = new float[rungs.length];
            bytes(in, Float.BYTES * highest.length).asFloatBuffer().get(highest);
            char[] codes = new char[rungs.length * bins];
            bytes(in, Character.BYTES * codes.length).asCharBuffer().get(codes);
            return new RiskTable(rungs, bins, new Cells.Packed(codes, highest));
        }
        float[] risks = new float[rungs.length * bins];
        bytes(in, Float.BYTES * risks.length).asFloatBuffer().get(risks);
        return new RiskTable(rungs, bins, new Cells.Full(risks));
    }

    private static ByteBuffer bytes(DataInput in, int count) throws IOException {
        byte[] bytes = new byte[count];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes);
    }
}
