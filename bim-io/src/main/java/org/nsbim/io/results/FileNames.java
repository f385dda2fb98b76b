package org.nsbim.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nsbim.api.SolveException;
import org.nsbim.api.kernel.FinishedSolve;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.io.text.InputFile;

/** The names that a kernel may give to files in a result folder, by its tables or by itself. */
final class FileNames {
    /** No hidden file, no step's folder, and none of the devices of Windows. */
    private static final Pattern PLAIN =
            Pattern.compile("(?i)(?!\\d{4,}$|(?:con|prn|aux|nul|com\\d|lpt\\d)(?:\\.|$))\\w(?:[\\w.-]{0,98}[\\w-])?");

    private static final Pattern OURS = Pattern.compile(
            "(?i)summary\\.json|report\\.html|(?:sweep|probes|surface)\\.csv|(?:surface|slice_.*)\\.vtu");

    private FileNames() {}

    static boolean isPlain(String name) {
        return PLAIN.matcher(name).matches();
    }

    /**
     * Returns what starts the names of each load case's files: its name and a dot, or its number if some name will not do for a file.
     * With no load cases, there is one empty start.
     */
    static List<String> prefixes(Collection<String> loadCases) {
        boolean arePlain = loadCases.stream().allMatch(name -> isPlain(name + ".surface.csv"))
                && loadCases.stream()
                                .map(name -> name.toLowerCase(Locale.ROOT))
                                .distinct()
                                .count()
                        == loadCases.size();
        return loadCases.isEmpty()
                ? List.of("")
                : (arePlain
                                ? loadCases.stream()
                                : IntStream.rangeClosed(1, loadCases.size()).mapToObj(String::valueOf))
                        .map(name -> name + ".")
                        .toList();
    }

    /** Adds a kernel's file to others. Some file systems do not tell capitals from small letters. */
    static void add(Kernel kernel, String name, Content content, Map<String, Content> files) {
        if (!isPlain(name)) {
            throw refusal(kernel, name, "is not a plain name of letters, digits, dots, hyphens and underscores");
        }
        if (OURS.matcher(name).matches() || files.keySet().stream().anyMatch(name::equalsIgnoreCase)) {
            throw refusal(kernel, name, "is the name of another result");
        }
        files.put(name, content);
    }

    /** Adds what {@link Kernel#files} returns. */
    static void addOwn(Kernel kernel, List<FinishedSolve> solves, Map<String, Content> files) {
        new TreeMap<>(kernel.files(solves))
                .forEach((name, text) -> add(kernel, name, out -> out.write(text.getBytes(UTF_8)), files));
    }

    private static SolveException refusal(Kernel kernel, String name, String reason) {
        return new SolveException("the kernel " + kernel.name() + " asks for the file " + InputFile.quote(name)
                + ", which " + reason + ". Its author must choose another.");
    }
}
