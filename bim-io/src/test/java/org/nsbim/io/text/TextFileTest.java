package org.nsbim.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void decodes(String charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "größe: 5 €\r\nb\rc\n";

        assertThat(TextFile.read(Files.writeString(folder.resolve("a"), text, Charset.forName(charset)), 100))
                .isEqualTo("größe: 5 €\nb\nc\n");
    }

    @Test
    void refusesWhatIsTooLargeOrNotText() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "one line\nand \0 another");

        assertThatThrownBy(() -> TextFile.read(file, 5)).hasMessageContaining("the limit for its kind is 5");
        assertThatThrownBy(() -> TextFile.read(file, 100)).hasMessageContaining("line 2: this is binary data");
    }
}
