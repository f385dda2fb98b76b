package org.nsbim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A fenced or indented block of the README or of a page under docs.
 *
 * @param language what follows the fence; empty for an indented block
 */
record DocBlock(String page, int line, String language, String text) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private static final Pattern BLOCK =
            Pattern.compile("(?ms)^( *)(`{3,}|~{3,}) *(\\S*)[^\\n]*\\n(.*?)^ *\\2|(?<=\\n\\n)((?: {4}[^\\n]*\\n)+)");

    static List<DocBlock> all() throws IOException {
        return allUnder(ROOT);
    }

    static List<DocBlock> allUnder(Path root) throws IOException {
        List<DocBlock> blocks = new ArrayList<>();
        try (Stream<Path> docs = Files.list(root.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(root.resolve("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                blocks.addAll(in(page.getFileName().toString(), Files.readString(page)));
            }
        }
        return blocks;
    }

    static List<DocBlock> in(String page, String markdown) {
        String text = markdown.replace("\r\n", "\n");
        return BLOCK.matcher(text)
                .results()
                .map(found -> new DocBlock(
                        page,
                        1 + (int) text.substring(0, found.start()).lines().count(),
                        Objects.requireNonNullElse(found.group(3), ""),
                        Objects.requireNonNullElse(found.group(4), found.group(5))
                                .stripTrailing()
                                .stripIndent()))
                .toList();
    }

    /** Returns how the list of what is not run names this block. */
    String label() {
        return page + ": " + text.lines().findFirst().orElse("").strip();
    }

    /** Returns how that list names all the blocks of this page that are in this language. */
    String group() {
        return page + ": every " + language + " block";
    }

    /** Returns the lines of a shell script, joined where they are continued, and without comments. */
    List<String> commands() {
        return text.replaceAll("\\s*\\\\\n\\s*", " ")
                .lines()
                .map(command -> command.replaceFirst("(^|\\s+)#.*", "").strip())
                .filter(command -> !command.isEmpty())
                .toList();
    }

    @Override
    public String toString() {
        return page + " line " + line;
    }
}
