package org.nsbim.io.mesh.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.nsbim.api.Mesh;
import org.nsbim.io.mesh.input.FileScanner;
import org.nsbim.io.mesh.input.Limits;

/** Reads the flat panels of WAMIT's geometric data file. Its flags of symmetry give the whole hull. */
public final class GdfReader implements SignedReader {
    private static final Pattern SIGNATURE =
            Pattern.compile("[^\\r\\n]*+\\s++[\\d.][^\\r\\n]*+\\s++[01][ \\t,]++[01]\\b[^\\r\\n]*+\\s++\\d++\\s");

    @Override
    public Set<String> extensions() {
        return Set.of("gdf");
    }

    @Override
    public Pattern signature() {
        return SIGNATURE;
    }

    @Override
    public OptionalDouble gravity(Path file) throws IOException {
        try (FileScanner source = FileScanner.open(file)) {
            source.skipLine();
            double gravity = gravity(new FortranList(source));
            return gravity > 0 ? OptionalDouble.of(gravity) : OptionalDouble.empty();
        }
    }

    /** ULEN only makes WAMIT's results dimensionless: the coordinates are not in units of it. */
    private static double gravity(FortranList list) throws IOException {
        list.number("ULEN");
        return list.number("GRAV");
    }

    @Override
    public Mesh read(Path file) throws IOException {
        try (FileScanner source = FileScanner.open(file)) {
            source.skipLine();
            FortranList list = new FortranList(source);
            gravity(list);
            list.skipLine();
            boolean aboutX = list.flag("ISX");
            boolean aboutY = list.flag("ISY");
            list.skipLine();
            int count = source.count(list.integer("the number of panels"), "panels", Limits.ELEMENTS);
            if (list.numberOnLine() && list.integer("IGDEF") != 0) {
                throw source.mistake("IGDEF is not 0, so this file describes curved patches for the higher-order"
                        + " method, which is not supported. Export low-order panels.");
            }
            list.skipLine();
            Panels panels = new Panels(file);
            for (int panel = 0; panel < count; panel++) {
                for (int corner = 0; corner < 4; corner++) {
                    panels.addCorner(list.point());
                }
                list.endRecord("a panel");
            }
            // Some programs end the list with a zero.
            while (list.more() && list.numberOnLine()) {
                if (list.number("the end") != 0) {
                    throw source.mistake("there are more panels than the " + count + " that the header declares.");
                }
            }
            if (aboutX) {
                panels.mirror(0);
            }
            if (aboutY) {
                panels.mirror(1);
            }
            return panels.toMesh();
        }
    }
}
