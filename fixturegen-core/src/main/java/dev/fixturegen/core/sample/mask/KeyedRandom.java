package dev.fixturegen.core.sample.mask;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Numbers that look random to whoever lacks the secret, and are always the same with it. */
final class KeyedRandom {
  private final Cipher aes;
  private final ByteBuffer in = ByteBuffer.allocate(16);
  private final ByteBuffer out = ByteBuffer.allocate(16);

  /** Dice for one purpose, whose throws tell nothing of those for another. */
  @SuppressWarnings("InsecureCryptoUsage") // One block of AES is a keyed function, and no cipher.
  KeyedRandom(String secret, String purpose) {
    try {
      Mac derivation = Mac.getInstance("HmacSHA256");
      derivation.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
      aes = Cipher.getInstance("AES/ECB/NoPadding");
      aes.init(
          Cipher.ENCRYPT_MODE,
          new SecretKeySpec(derivation.doFinal(purpose.getBytes(UTF_8)), "AES"));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java platform has HMAC and AES", e);
    }
  }

  /** A number from 0 up, for this pair. */
  long roll(long first, long second) {
    in.putLong(0, first).putLong(8, second);
    try {
      aes.update(in.array(), 0, 16, out.array());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("The buffer holds one block", e);
    }
    return out.getLong(0) >>> 1;
  }

  /** A number from 0 up, for this text. */
  long roll(String text) {
    long state = text.length();
    for (int start = 0; start == 0 || start < text.length(); start += 4) {
      long chars = 0;
      for (int i = start; i < Math.min(start + 4, text.length()); i++) {
        chars = (chars << 16) | text.charAt(i);
      }
      state = roll(state, chars);
    }
    return state;
  }
}
