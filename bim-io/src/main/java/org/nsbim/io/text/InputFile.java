package org.nsbim.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.nsbim.api.InputException;

/** The checks and messages that every file of the user's shares, before its format matters. */
public final class InputFile {
    private static final int LONGEST_QUOTE = 40;

    private InputFile() {}

    /** Refuses a path that is missing, or is a folder, pipe or device. */
    public static void requireRegular(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    file + (Files.exists(file) ? ": not a regular file." : ": no such file.") + " Check the path.");
        }
    }

    /**
     * Returns a path as the file system spells it, which for an accent may be in one character or in two. A path that
     * is not there in any spelling stays as it is.
     */
    public static Path asStored(Path path) {
        Path name = path.getFileName();
        if (name == null || Files.exists(path)) {
            return path;
        }
        Path parent = path.getParent();
        Path folder = parent == null ? Path.of("") : asStored(parent);
        String wanted = Names.normal(name.toString());
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child ->
                            Names.normal(String.valueOf(child.getFileName())).equals(wanted))
                    .findFirst()
                    .orElse(folder.resolve(name));
        } catch (IOException | UncheckedIOException unlisted) {
            return folder.resolve(name);
        }
    }

    /** Returns a regular file's size, which is at most {@code maxBytes}. */
    public static long size(Path file, long maxBytes) throws IOException {
        requireRegular(file);
        long size = Files.size(file);
        if (size > maxBytes) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s: the file has %,d bytes, and the limit for its kind is %,d.",
                    file,
                    size,
                    maxBytes));
        }
        return size;
    }

    /** Returns the mistake of a file that the system would not read. */
    public static InputException unreadable(Path file, IOException cause) {
        String reason = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new InputException(file + ": cannot be read: " + reason + ".", cause);
    }

    /** Returns a piece of a file in quotes, short and printable, for a message. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
    }
}
