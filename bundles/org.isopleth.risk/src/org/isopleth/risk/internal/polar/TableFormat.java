package org.isopleth.risk.internal.polar;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;

/** A {@link RiskTable} as bytes, to the last bit. */
public final class TableFormat {
    private TableFormat() {}

    public static void write(RiskTable table, DataOutput out) throws IOException {
        int[] rungs = table.rungs();
        float[][] rows = table.rows();
        out.writeInt(rows.length);
        out.writeInt(rows[0].length);
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * rows[0].length);
        for (int row = 0; row < rows.length; row++) {
            out.writeInt(rungs[row]);
            bytes.asFloatBuffer().put(rows[row]);
            out.write(bytes.array());
        }
    }

    public static RiskTable read(DataInput in) throws IOException {
        int[] rungs = new int[in.readInt()];
        float[][] rows = new float[rungs.length][in.readInt()];
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * rows[0].length);
        for (int row = 0; row < rows.length; row++) {
            rungs[row] = in.readInt();
            in.readFully(bytes.array());
            bytes.asFloatBuffer().get(rows[row]);
        }
        return new RiskTable(rungs, rows);
    }
}
