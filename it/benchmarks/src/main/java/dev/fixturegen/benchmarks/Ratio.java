package dev.fixturegen.benchmarks;

import java.util.Locale;

/** Our figure over another from the same run, and the bound that it must keep. */
record Ratio(
    String name, double ours, double other, String unit, double target, boolean isCeiling) {
  static Ratio atMost(double target, String name, double ours, double other, String unit) {
    return new Ratio(name, ours, other, unit, target, true);
  }

  static Ratio atLeast(double target, String name, double ours, double other, String unit) {
    return new Ratio(name, ours, other, unit, target, false);
  }

  boolean isMet() {
    return isCeiling ? ours / other <= target : ours / other >= target;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%-52s %6.2f  (%.2f / %.2f %s)  target: at %s %.2f  %s",
        name,
        ours / other,
        ours,
        other,
        unit,
        isCeiling ? "most" : "least",
        target,
        isMet() ? "met" : "MISSED");
  }
}
