package org.nsbim.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * How a file spells its text. A byte-order mark decides; without one, zero bytes between letters mean UTF-16. All else
 * is UTF-8 where that is valid, and Windows-1252 where it is not.
 *
 * @param charset the encoding; UTF-8 stands for any that extends ASCII
 * @param markLength the bytes that the byte-order mark takes
 */
public record Encoding(Charset charset, int markLength) {
    /** How many of a file's first bytes {@link #of} wants to see. */
    public static final int SAMPLE = 64;

    private static final Charset LEGACY = Charset.forName("windows-1252");
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    /** Returns the encoding of a file that starts with these bytes. */
    public static Encoding of(byte[] start) {
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (start.length >= mark.length && Arrays.equals(start, 0, mark.length, mark, 0, mark.length)) {
                return new Encoding(charset, mark.length);
            }
        }
        int pairs = Math.min(start.length, SAMPLE) / 2;
        int balance = 0;
        for (int i = 0; i < pairs; i++) {
            balance += (start[2 * i + 1] == 0 ? 1 : 0) - (start[2 * i] == 0 ? 1 : 0);
        }
        if (2 * Math.abs(balance) > pairs) {
            return new Encoding(balance > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 0);
        }
        return new Encoding(StandardCharsets.UTF_8, 0);
    }

    /** Returns whether ASCII characters take more than a byte. */
    public boolean isWide() {
        return !charset.equals(StandardCharsets.UTF_8);
    }

    /** Returns a whole file's text, without its mark. */
    String decode(byte[] bytes) {
        int length = bytes.length - markLength;
        return isWide() ? new String(bytes, markLength, length, charset) : decodeNarrow(bytes, markLength, length);
    }

    /** Returns bytes as UTF-8 where they are valid as that, else as Windows-1252. */
    public static String decodeNarrow(byte[] bytes, int offset, int length) {
        String text = new String(bytes, offset, length, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, offset, length))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, offset, length, LEGACY);
        }
    }

    /** Returns a file's bytes without the mark, and with wide text turned into UTF-8. Binary data pass unchanged. */
    public static InputStream narrowed(InputStream file) throws IOException {
        PushbackInputStream in = new PushbackInputStream(file, SAMPLE);
        byte[] start = in.readNBytes(SAMPLE);
        Encoding encoding = of(start);
        in.unread(start, encoding.markLength, start.length - encoding.markLength);
        return encoding.isWide() ? new Utf8Stream(new InputStreamReader(in, encoding.charset)) : in;
    }

    private static final class Utf8Stream extends InputStream {
        private final Reader text;
        private final CharBuffer chars = CharBuffer.allocate(1 << 13);
        private final ByteBuffer bytes = ByteBuffer.allocate(3 << 13).flip();
        private final CharsetEncoder encoder =
                StandardCharsets.UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);

        Utf8Stream(Reader text) {
            this.text = text;
        }

        private boolean fill() throws IOException {
            while (!bytes.hasRemaining() && text.read(chars) >= 0) {
                encoder.encode(chars.flip(), bytes.clear(), false);
                chars.compact();
                bytes.flip();
            }
            return bytes.hasRemaining();
        }

        @Override
        public int read() throws IOException {
            return fill() ? bytes.get() & 0xFF : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, bytes.remaining());
            bytes.get(into, offset, count);
            return count;
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
