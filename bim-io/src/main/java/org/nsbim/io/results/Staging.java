package org.nsbim.io.results;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * A hidden folder in which files are written before they move into place together. It is removed when it is closed,
 * and when the JVM ends first, as on Ctrl-C. The JVM does not end in the middle of a {@link #commit}.
 */
final class Staging implements Closeable {
    private static final String PREFIX = ".nsbim-staging-";
    private static final Pattern NAME = Pattern.compile(Pattern.quote(PREFIX) + "(\\d{1,18})-\\d+");

    private final Path target;
    private final Path folder;
    private final NewFolders created = new NewFolders();
    private final ExitHook hook = new ExitHook("nsbim-staging", this::discard);
    private boolean discarded;

    /** Work on the file system. */
    interface Action {
        void run() throws IOException;
    }

    Staging(Path target) {
        this.target = target;
        folder = target.resolve(PREFIX + ProcessHandle.current().pid() + "-" + (System.nanoTime() >>> 1));
        discarded = !hook.add();
    }

    /** Writes a file through to the disk, so that a full one is noticed before anything is replaced. */
    Manifest.Entry write(String name, Content content) throws IOException {
        try (FileChannel channel = create(name)) {
            CRC32C crc = new CRC32C();
            OutputStream out =
                    new BufferedOutputStream(new CheckedOutputStream(Channels.newOutputStream(channel), crc), 1 << 16);
            content.writeTo(out);
            out.flush();
            channel.force(false);
            return new Manifest.Entry(name, channel.size(), crc.getValue());
        }
    }

    private synchronized FileChannel create(String name) throws IOException {
        requireLive();
        if (!Files.isDirectory(folder)) {
            created.create(target);
            removeAbandoned();
            Files.createDirectory(folder);
        }
        return FileChannel.open(folder.resolve(name), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    /** Removes what a process left behind when it was killed outright. */
    private void removeAbandoned() throws IOException {
        try (DirectoryStream<Path> others = Files.newDirectoryStream(target, PREFIX + "*")) {
            for (Path other : others) {
                Matcher name = NAME.matcher(String.valueOf(other.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                    remove(other);
                }
            }
        }
    }

    /** Runs the moves that put the files in place. */
    synchronized void commit(Action moves) throws IOException {
        requireLive();
        moves.run();
    }

    /** Moves a written file into the target folder under a name. */
    void move(String staged, String name) throws IOException {
        Files.move(folder.resolve(staged), target.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    private void requireLive() {
        if (discarded) {
            throw new CancellationException("the run was interrupted");
        }
    }

    private synchronized void discard() {
        discarded = true;
        try {
            remove(folder);
        } catch (IOException inUse) {
            // A later run removes an abandoned staging folder.
        }
        created.removeIfEmpty();
    }

    private static void remove(Path staging) throws IOException {
        if (Files.isDirectory(staging, LinkOption.NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(staging)) {
                for (Path file : files) {
                    Files.deleteIfExists(file);
                }
            }
            Files.deleteIfExists(staging);
        }
    }

    @Override
    public void close() {
        discard();
        hook.remove();
    }
}
