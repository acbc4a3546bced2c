package dev.fixturegen.core.sample.copy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers distinct keys in the order of their arrival. It packs them into a few arrays, since
 * millions of objects would not fit the heap, and keys may be secret, so they must not go to a
 * file.
 */
final class KeySet {
  private static final int PAGE = 4096;

  private final List<Page> pages = new ArrayList<>();
  private int size;

  /** An open hash table of each key's number plus one. */
  private int[] slots = new int[16];

  private static final class Page {
    byte[] bytes = new byte[256];
    final int[] starts = new int[PAGE + 1];
  }

  int size() {
    return size;
  }

  /** The key's number, which is the former size if the key is new. */
  int add(String text) {
    byte[] key = text.getBytes(UTF_8);
    int slot = hash(key, 0, key.length) & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int number = slots[slot] - 1;
      Page page = pages.get(number / PAGE);
      if (Arrays.equals(
          page.bytes,
          page.starts[number % PAGE],
          page.starts[number % PAGE + 1],
          key,
          0,
          key.length)) {
        return number;
      }
    }
    append(key);
    slots[slot] = size;
    if (size > slots.length / 4 * 3) {
      grow();
    }
    return size - 1;
  }

  String get(int number) {
    Page page = pages.get(number / PAGE);
    int start = page.starts[number % PAGE];
    return new String(page.bytes, start, page.starts[number % PAGE + 1] - start, UTF_8);
  }

  private void append(byte[] key) {
    int place = size++ % PAGE;
    if (place == 0) {
      pages.add(new Page());
    }
    Page page = pages.get(pages.size() - 1);
    int end = page.starts[place] + key.length;
    if (end > page.bytes.length || place == PAGE - 1) {
      page.bytes = Arrays.copyOf(page.bytes, place == PAGE - 1 ? end : 2 * end);
    }
    System.arraycopy(key, 0, page.bytes, page.starts[place], key.length);
    page.starts[place + 1] = end;
  }

  private void grow() {
    slots = new int[2 * slots.length];
    for (int number = 0; number < size; number++) {
      Page page = pages.get(number / PAGE);
      int slot =
          hash(page.bytes, page.starts[number % PAGE], page.starts[number % PAGE + 1])
              & (slots.length - 1);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = number + 1;
    }
  }

  private static int hash(byte[] bytes, int from, int to) {
    long hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash + bytes[i]) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> Integer.SIZE);
  }
}
