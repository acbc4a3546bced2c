package dev.fixturegen.core.build;

import dev.fixturegen.core.build.BuildState.PageState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The pages that ask something of one class.
 *
 * @param pages their paths, sorted
 * @param kinds the first of them to have each need, by the need's checksum
 */
record ClassUsers(List<String> pages, Map<Long, String> kinds) {
  static ClassUsers of(String simpleName, Map<String, PageState> among) {
    SortedMap<String, Long> needs = new TreeMap<>();
    for (Map.Entry<String, PageState> page : among.entrySet()) {
      Long need = page.getValue().needs().get(simpleName);
      if (need != null) {
        needs.put(page.getKey(), need);
      }
    }
    Map<Long, String> kinds = new LinkedHashMap<>();
    for (Map.Entry<String, Long> need : needs.entrySet()) {
      kinds.putIfAbsent(need.getValue(), need.getKey());
    }
    return new ClassUsers(new ArrayList<>(needs.keySet()), kinds);
  }

  boolean areSettled() {
    return !kinds.containsKey(PagePlans.UNSETTLED);
  }

  /** In the same order too, which is that of the class's members. */
  boolean askTheSameAs(ClassUsers others) {
    return List.copyOf(kinds.keySet()).equals(List.copyOf(others.kinds.keySet()));
  }
}
