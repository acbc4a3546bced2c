package dev.fixturegen.core.sample.copy;

/**
 * Which rows of the target a run may replace.
 *
 * @param ofSample whether those of an earlier sample
 * @param database the name of a database whose rows may go whatever they are; empty for none
 */
public record Overwrite(boolean ofSample, String database) {
  public static final Overwrite NOTHING = new Overwrite(false, "");
  public static final Overwrite SAMPLE = new Overwrite(true, "");
}
