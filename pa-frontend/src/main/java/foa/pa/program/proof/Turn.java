package foa.pa.program.proof;

/**
 * A step of a run, and the thread that takes it.
 *
 * @param step a position among the program's steps
 * @param thread the number that the word gives a pooled thread, or -1 for a single routine
 */
public record Turn(int step, int thread) {}
