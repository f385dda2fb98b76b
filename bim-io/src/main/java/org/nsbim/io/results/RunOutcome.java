package org.nsbim.io.results;

/** How a run ended whose results have all been written. */
public final class RunOutcome {
    private final String summary;
    private final boolean reachedAccuracy;

    RunOutcome(String summary, boolean reachedAccuracy) {
        this.summary = summary;
        this.reachedAccuracy = reachedAccuracy;
    }

    /** Returns a short summary for a terminal, which ends with a line break. */
    public String summary() {
        return summary;
    }

    /** Returns false only if the case asks for an accuracy, and its solve or a step of its sweep fell short of it. */
    public boolean reachedAccuracy() {
        return reachedAccuracy;
    }
}
