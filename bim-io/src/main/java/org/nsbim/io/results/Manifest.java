package org.nsbim.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * The list of what a run wrote in a folder. Only a file that still matches its entry may be replaced or deleted.
 *
 * @param stamp what the files are the results of; empty where they are not a finished step of a sweep
 * @param owner the path from the folder of results to their case file; empty where a release did not record it
 * @param entries the files; a name appears twice while one version replaces another
 */
record Manifest(String stamp, String owner, List<Entry> entries) implements Content {
    static final String NAME = ".nsbim-files";
    static final Manifest EMPTY = new Manifest("", "", List.of());

    private static final String HEADING = "NSBIM results, format 1: ";
    private static final String OWNER = " of case ";
    private static final long MOST_BYTES = 1 << 20;
    /** A name holds no separator, so that no entry leads out of the folder. */
    private static final Pattern LINE =
            Pattern.compile("([0-9a-f]{1,8}) (\\d{1,18}) ([^./\\\\:\\p{Cntrl}][^/\\\\:\\p{Cntrl}]*)");

    /** A file as it was written. */
    record Entry(String name, long size, long checksum) {
        boolean isIntactIn(Path folder) {
            Path file = folder.resolve(name);
            try {
                if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || Files.size(file) != size) {
                    return false;
                }
                CRC32C crc = new CRC32C();
                try (InputStream in = new CheckedInputStream(Files.newInputStream(file), crc)) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
                return crc.getValue() == checksum;
            } catch (IOException unreadable) {
                return false;
            }
        }
    }

    /** Reads a folder's manifest. One that is missing or damaged claims no file. */
    static Manifest of(Path folder) {
        Path file = folder.resolve(NAME);
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
                return EMPTY;
            }
            List<String> lines = Files.readAllLines(file);
            if (lines.isEmpty() || !lines.get(0).startsWith(HEADING)) {
                return EMPTY;
            }
            List<Entry> entries = new ArrayList<>();
            for (String line : lines.subList(1, lines.size())) {
                Matcher parts = LINE.matcher(line);
                if (!parts.matches()) {
                    return EMPTY;
                }
                entries.add(
                        new Entry(parts.group(3), Long.parseLong(parts.group(2)), Long.parseLong(parts.group(1), 16)));
            }
            String[] heading = lines.get(0).substring(HEADING.length()).split(OWNER, 2);
            return new Manifest(heading[0], heading.length == 1 ? "" : URLDecoder.decode(heading[1], UTF_8), entries);
        } catch (IOException | IllegalArgumentException unreadable) {
            return EMPTY;
        }
    }

    /** Returns the entries whose files are as they were written. */
    List<Entry> intactIn(Path folder) {
        return entries.stream().filter(entry -> entry.isIntactIn(folder)).toList();
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder(HEADING + stamp + OWNER + URLEncoder.encode(owner, UTF_8) + "\n");
        for (Entry entry : entries) {
            text.append(Long.toHexString(entry.checksum()) + " " + entry.size() + " " + entry.name() + "\n");
        }
        out.write(text.toString().getBytes(UTF_8));
    }
}
