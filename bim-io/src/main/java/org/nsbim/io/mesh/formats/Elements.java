package org.nsbim.io.mesh.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.nsbim.api.InputException;

/** Elements of mixed types, each with its nodes. */
final class Elements {
    private final List<CellType> types = new ArrayList<>();
    private final Ints starts = new Ints();
    private final Ints nodes = new Ints();

    Elements() {
        starts.add(0);
    }

    /** Returns the new element's index. */
    int add(CellType type, Ints itsNodes, Supplier<String> place) {
        if (size() == Limits.ELEMENTS || nodes.size() > Limits.VALUES) {
            throw new InputException(place.get() + ": "
                    + (size() == Limits.ELEMENTS
                            ? Limits.exceeded("elements", Limits.ELEMENTS)
                            : Limits.exceeded("references to nodes", Limits.VALUES)));
        }
        for (int i = 0; i < itsNodes.size(); i++) {
            nodes.add(itsNodes.get(i));
        }
        starts.add(nodes.size());
        types.add(type);
        return size() - 1;
    }

    int size() {
        return types.size();
    }

    CellType type(int element) {
        return types.get(element);
    }

    int nodeCount(int element) {
        return starts.get(element + 1) - starts.get(element);
    }

    int node(int element, int local) {
        return local == CellType.NONE ? CellType.NONE : nodes.get(starts.get(element) + local);
    }

    boolean any(Predicate<CellType> kind) {
        return types.stream().anyMatch(kind);
    }
}
