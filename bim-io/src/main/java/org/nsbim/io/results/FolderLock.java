package org.nsbim.io.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.InputException;

/**
 * Keeps other runs out of a folder. The lock is the operating system's, so it ends with the process however that ends;
 * the empty file that carries it means nothing by itself.
 */
final class FolderLock implements AutoCloseable {
    static final String NAME = ".nsbim-lock";

    private static final int MOST_TRIES = 10;
    /** The locks of this process. On Unix, closing a second channel to one of these files would release its lock. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final NewFolders folders = new NewFolders();
    private final ExitHook hook = new ExitHook("nsbim-lock", this::release);
    private @Nullable Path file;
    private @Nullable FileChannel channel;

    private FolderLock() {}

    /**
     * Locks a folder, which is created if need be, and removed on closing if it is then still empty.
     *
     * @throws InputException if another run has it
     */
    static FolderLock on(Path folder) throws IOException {
        FolderLock lock = new FolderLock();
        boolean taken = false;
        try {
            lock.hook.add();
            taken = lock.take(folder);
        } finally {
            if (!taken) {
                lock.close();
            }
        }
        if (!taken) {
            throw new InputException("another run is writing its results to " + folder
                    + ". Wait for it to end, or choose another output folder.");
        }
        return lock;
    }

    private synchronized boolean take(Path folder) throws IOException {
        folders.create(folder);
        Path path = folder.toRealPath().resolve(NAME);
        if (!HELD.add(path)) {
            return false;
        }
        file = path;
        // A run that ends deletes the file. A lock on one that has just been deleted would keep nobody out.
        for (int tries = 0; tries < MOST_TRIES && channel == null; tries++) {
            try {
                folders.create(folder);
                Object identity = identityOf(path);
                FileChannel opened = FileChannel.open(path, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
                try {
                    if (!tryLock(opened)) {
                        return false;
                    }
                    channel = Objects.equals(identity, identityOf(path)) ? opened : null;
                } finally {
                    if (channel == null) {
                        opened.close();
                    }
                }
            } catch (NoSuchFileException deleted) {
                // Try again with a new one.
            }
        }
        return channel != null;
    }

    /** Creates the file if it is not there, and returns what tells it from another of its name. */
    private static @Nullable Object identityOf(Path path) throws IOException {
        try {
            Files.createFile(path);
        } catch (FileAlreadyExistsException there) {
            // Only its lock tells whether its run still lives.
        }
        return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    }

    private static boolean tryLock(FileChannel opened) {
        try {
            return opened.tryLock() != null;
        } catch (OverlappingFileLockException underAnotherClassLoader) {
            return false;
        } catch (IOException unsupported) {
            // Some network file systems have no locks. A run must still be possible there.
            return true;
        }
    }

    private synchronized void release() {
        Path path = file;
        file = null;
        if (path != null) {
            try (FileChannel held = channel) {
                if (held != null) {
                    Files.deleteIfExists(path);
                }
            } catch (IOException stays) {
                // Unlocked, the file is in nobody's way.
            }
            HELD.remove(path);
        }
        folders.removeIfEmpty();
    }

    @Override
    public void close() {
        release();
        hook.remove();
    }
}
