package dev.fixturegen.rows.internal.value;

import java.util.HexFormat;

/**
 * A binary value that, unlike an array, compares by content.
 *
 * @param hex two upper-case digits for each byte
 */
public record Bytes(String hex) {

  public static Bytes of(byte[] bytes) {
    return new Bytes(HexFormat.of().withUpperCase().formatHex(bytes));
  }

  public byte[] toArray() {
    return HexFormat.of().parseHex(hex);
  }

  public int length() {
    return hex.length() / 2;
  }

  @Override
  public String toString() {
    return "0x" + hex;
  }
}
