package org.nsbim.io.cases;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import org.nsbim.api.InputException;

/** The files that a case is made of. */
final class InputFiles {
    private final Path caseFile;
    private final Set<Path> files = new LinkedHashSet<>();

    InputFiles(Path caseFile) {
        this.caseFile = caseFile;
        files.add(caseFile);
    }

    /** Reads the file that an entry names, relative to the case file. */
    <T> T read(Entry entry, Function<Path, T> reader) {
        Path file = resolve(entry);
        files.add(file);
        return entry.placing(() -> reader.apply(file));
    }

    private Path resolve(Entry entry) {
        String written = entry.text("a file's path");
        try {
            Path file = caseFile.resolveSibling(written);
            // A case written on Windows works elsewhere too.
            Path slashed = caseFile.resolveSibling(written.replace('\\', '/'));
            if (Files.exists(file) || Files.exists(slashed)) {
                return Files.exists(file) ? file : slashed;
            }
            throw entry.mistake("there is no file " + file.toAbsolutePath() + "."
                    + (Path.of(written).isAbsolute() ? "" : " A path is relative to the case file."));
        } catch (InvalidPathException invalid) {
            throw entry.mustBe("a file's path (" + invalid.getReason() + ")");
        }
    }

    /** Returns the SHA-256 digest of the digests of the files read so far. */
    String fingerprint() {
        MessageDigest all = sha256();
        for (Path file : files) {
            MessageDigest one = sha256();
            try (InputStream bytes = Files.newInputStream(file);
                    OutputStream sink = new DigestOutputStream(OutputStream.nullOutputStream(), one)) {
                bytes.transferTo(sink);
            } catch (IOException failure) {
                throw new InputException("cannot read " + file + ": " + failure.getMessage(), failure);
            }
            all.update(one.digest());
        }
        return HexFormat.of().formatHex(all.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }
}
