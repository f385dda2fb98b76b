package org.nsbim.io.results;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.SolveException;

/**
 * A folder whose results are replaced as a set, and whose other files are left alone.
 *
 * @param path where it is, or will be
 * @param owner the path from the outermost folder of results to the case file whose results are written
 */
record ResultFolder(Path path, String owner) {
    private static final String INTERIM = Manifest.NAME + "-interim";

    private static final String UNFINISHED = "unfinished";

    /** Returns the folder for the results of a case file. The two can move together. */
    static ResultFolder of(Path path, Path caseFile) {
        Path from = path.toAbsolutePath().normalize();
        Path to = caseFile.toAbsolutePath().normalize();
        return new ResultFolder(
                path,
                (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
                        .toString()
                        .replace(File.separatorChar, '/'));
    }

    /** Returns the path from here to the file of another case, if the results here are that one's. */
    Optional<String> otherOwner() {
        return Stream.concat(Stream.of(this), steps().stream())
                .map(folder -> Manifest.of(folder.path))
                .filter(manifest -> !manifest.entries().isEmpty())
                .findFirst()
                .map(Manifest::owner)
                .filter(other -> !other.isEmpty() && !other.equals(owner));
    }

    /** Returns where the results of a refinement go until it ends: here, unless they would replace earlier ones. */
    ResultFolder whileRefining() {
        return Manifest.of(path).entries().isEmpty() ? this : unfinished();
    }

    private ResultFolder unfinished() {
        return new ResultFolder(path.resolve(UNFINISHED), owner);
    }

    /** Returns the name of the folder of a sweep's step, counted from 0. */
    static String stepName(int index) {
        return String.format(Locale.ROOT, "%04d", index + 1);
    }

    ResultFolder step(int index) {
        return new ResultFolder(path.resolve(stepName(index)), owner);
    }

    /** Returns the steps of any sweep within this folder, but not the results of other runs that are named alike. */
    List<ResultFolder> steps() {
        if (!Files.isDirectory(path)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(path)) {
            return children.filter(child -> String.valueOf(child.getFileName()).matches("\\d{4,}")
                            && Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS))
                    .map(child -> new ResultFolder(child, owner))
                    .filter(step -> step.stamp().endsWith(step.stampAsStepOf("")))
                    .toList();
        } catch (IOException failure) {
            throw cannot("list", failure);
        }
    }

    /** Returns the stamp of this folder as a step of the sweep with that stamp. */
    String stampAsStepOf(String sweep) {
        return sweep + " step " + path.getFileName();
    }

    /** Returns what the results here were stamped with. */
    String stamp() {
        return Manifest.of(path).stamp();
    }

    /** Returns what the sweep stamped this step with, without the step's number. */
    String stampOfSweep() {
        return stamp().replaceFirst(" step \\d+$", "");
    }

    /** Returns whether the folder holds a whole, unchanged set of results. */
    boolean isWhole() {
        Manifest manifest = Manifest.of(path);
        return !manifest.entries().isEmpty() && manifest.intactIn(path).equals(manifest.entries());
    }

    /** Refuses a folder that cannot be written, or in which one of these names is taken by a file of the user's. */
    void requireRoomFor(Collection<String> names) {
        requireWritable();
        requireOurs(names, Manifest.of(path).intactIn(path));
    }

    /** Does some work while no other run can use the folder, or refuses if one does. */
    <T> T exclusively(Supplier<T> work) {
        requireWritable();
        FolderLock lock;
        try {
            lock = FolderLock.on(path);
        } catch (IOException failure) {
            throw cannot("write results to", failure);
        }
        try (lock) {
            return work.get();
        }
    }

    private void requireWritable() {
        Path existing = path.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException("cannot write results to " + path + ": " + existing
                    + (Files.isDirectory(existing) ? " is read-only" : " is not a folder")
                    + ". Choose another output folder.");
        }
    }

    /** Refuses an input that is among the results here or in a step, all of which a run replaces or deletes. */
    void requireToSpare(Path input) {
        if (Stream.concat(Stream.of(this), steps().stream())
                .anyMatch(
                        folder -> folder.hasResult(input) || folder.unfinished().hasResult(input))) {
            throw new InputException("the case reads " + input + ", which is one of the earlier results in " + path
                    + " that this run would replace. Copy it elsewhere, or choose another output folder.");
        }
    }

    private boolean hasResult(Path file) {
        try {
            Path real = file.toRealPath();
            return path.toRealPath().equals(real.getParent())
                    && Manifest.of(path).entries().stream()
                            .anyMatch(entry -> real.endsWith(entry.name()) && entry.isIntactIn(path));
        } catch (IOException gone) {
            return false;
        }
    }

    private void requireOurs(Collection<String> names, List<Manifest.Entry> ours) {
        for (String name : names) {
            Path file = path.resolve(name);
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                    && ours.stream().noneMatch(entry -> entry.name().equals(name))) {
                throw new InputException("the results would overwrite " + file
                        + ", which is not from an earlier run, or has been edited since. Move it, or choose another"
                        + " output folder.");
            }
        }
    }

    /**
     * Writes all the files, and only then puts them in the place of the earlier results.
     *
     * @param stamp what they are the results of
     * @param alongside removes outdated results elsewhere, in the same uninterrupted moment
     */
    void replace(String stamp, Map<String, Content> files, Monitor monitor, Runnable alongside) {
        try (Staging staging = new Staging(path)) {
            List<Manifest.Entry> written = new ArrayList<>();
            for (Map.Entry<String, Content> file : files.entrySet()) {
                monitor.checkCancelled();
                monitor.progress("writing", (double) written.size() / files.size());
                written.add(staging.write(file.getKey(), file.getValue()));
            }
            List<Manifest.Entry> earlier = Manifest.of(path).intactIn(path);
            requireOurs(files.keySet(), earlier);
            // Should the power fail among the moves, the interim manifest claims both versions and vouches for neither.
            staging.write(
                    INTERIM,
                    new Manifest(
                            "",
                            owner,
                            Stream.concat(earlier.stream(), written.stream()).toList()));
            staging.write(Manifest.NAME, new Manifest(stamp, owner, written));
            monitor.checkCancelled();
            staging.commit(() -> {
                staging.move(INTERIM, Manifest.NAME);
                alongside.run();
                clearUnfinished();
                for (Manifest.Entry entry : earlier) {
                    if (!files.containsKey(entry.name())) {
                        Files.deleteIfExists(path.resolve(entry.name()));
                    }
                }
                for (String name : files.keySet()) {
                    staging.move(name, name);
                }
                staging.move(Manifest.NAME, Manifest.NAME);
            });
            monitor.progress("writing", 1);
        } catch (IOException failure) {
            monitor.checkCancelled();
            throw cannot("write results to", failure);
        }
    }

    /**
     * Does what {@link #replace} does. The names of a kernel's files are known only after the solve, so results that would
     * overwrite a file of the user's are set aside, and not lost.
     */
    void keepSolved(String stamp, Map<String, Content> files, Monitor monitor, Runnable alongside) {
        try {
            requireRoomFor(files.keySet());
        } catch (InputException inTheWay) {
            unfinished().keepUnfinished(files, monitor);
            throw new InputException(
                    inTheWay.getMessage() + " The new results are in " + unfinished().path + ".", inTheWay);
        }
        replace(stamp, files, monitor, alongside);
    }

    /** Moves the results of a sweep's step to another step's folder. One of the two holds them whole at any moment. */
    void moveTo(ResultFolder target, String sweepStamp, Monitor monitor) {
        Map<String, Content> files = new LinkedHashMap<>();
        Manifest.of(path)
                .entries()
                .forEach(entry -> files.put(entry.name(), out -> Files.copy(path.resolve(entry.name()), out)));
        target.replace(target.stampAsStepOf(sweepStamp), files, monitor, () -> {});
        try {
            for (String name : files.keySet()) {
                Files.setLastModifiedTime(target.path.resolve(name), Files.getLastModifiedTime(path.resolve(name)));
            }
        } catch (IOException failure) {
            throw cannot("move results from", failure);
        }
        clear();
    }

    /** A user may have sent the results of another run to a folder of that name. */
    private void clearUnfinished() {
        if (unfinished().stamp().startsWith(UNFINISHED)) {
            unfinished().clear();
        }
    }

    /** Writes results that the next finished run replaces or removes. */
    void keepUnfinished(Map<String, Content> files, Monitor monitor) {
        replace(stampAsStepOf(UNFINISHED), files, monitor, () -> {});
    }

    /** Deletes the results here, and the folder too if nothing else is in it. */
    void clear() {
        Manifest manifest = Manifest.of(path);
        if (manifest.entries().isEmpty()) {
            return;
        }
        clearUnfinished();
        try {
            for (Manifest.Entry entry : manifest.intactIn(path)) {
                Files.deleteIfExists(path.resolve(entry.name()));
            }
            Files.delete(path.resolve(Manifest.NAME));
            Files.delete(path);
        } catch (DirectoryNotEmptyException shared) {
            // The rest is not ours to delete.
        } catch (IOException failure) {
            throw cannot("remove earlier results from", failure);
        }
    }

    private SolveException cannot(String action, IOException failure) {
        String reason = failure instanceof AccessDeniedException
                ? "access to " + failure.getMessage() + " is denied"
                : failure instanceof FileSystemException named && named.getReason() != null
                        ? named.getReason()
                        : failure.getMessage();
        return new SolveException(
                "cannot " + action + " " + path + ": " + reason + ". Make room there, or choose another output folder.",
                failure);
    }
}
