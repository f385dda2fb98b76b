package org.nsbim.io.results;

/**
 * How a run ended whose results have all been written.
 *
 * @param summary a short text for a terminal, which ends with a line break
 * @param reachedAccuracy false only if the case asks for an accuracy, and its solve or a step fell short of it
 */
public record RunOutcome(String summary, boolean reachedAccuracy) {}
