package org.nsbim.io.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** The folders that a run has created, so that it can remove those that it leaves empty. */
final class NewFolders {
    private final Deque<Path> created = new ArrayDeque<>();

    void create(Path folder) throws IOException {
        Path path = folder.toAbsolutePath();
        Path parent = path.getParent();
        if (parent != null && !Files.exists(path)) {
            create(parent);
            Files.createDirectories(path);
            created.push(path);
        }
    }

    void removeIfEmpty() {
        try {
            while (!created.isEmpty()) {
                Files.deleteIfExists(created.element());
                created.pop();
            }
        } catch (IOException filled) {
            // It holds results, or what others have put there.
        }
    }
}
