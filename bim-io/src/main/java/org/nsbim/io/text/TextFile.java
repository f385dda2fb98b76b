package org.nsbim.io.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.nsbim.api.InputException;

/** Reads a whole text file in any {@link Encoding}. */
public final class TextFile {
    private TextFile() {}

    /**
     * Returns a file's text, without a byte-order mark or a DOS end-of-file mark, and with every line end as {@code \n}.
     *
     * @throws InputException if the file is missing, larger than {@code maxBytes} or not text
     */
    public static String read(Path file, long maxBytes) {
        byte[] bytes;
        try {
            InputFile.size(file, maxBytes);
            bytes = Files.readAllBytes(file);
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
        String text = Encoding.of(bytes)
                .decode(bytes)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        int zero = text.indexOf('\0');
        if (zero >= 0) {
            long line = 1 + text.chars().limit(zero).filter(c -> c == '\n').count();
            throw new InputException(
                    file + " line " + line + ": this is binary data, not text. Save the file as plain text.");
        }
        return text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
    }
}
