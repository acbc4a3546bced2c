package dev.fixturegen.core.sample.mask;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import net.datafaker.providers.base.BaseFaker;

/** Makes up streets, cities and companies from Datafaker's English word lists. */
final class PlaceNames {
  private static final BaseFaker LISTS = new BaseFaker(Locale.ENGLISH);
  private static final List<String> NAMES = words("name.last_name");
  private static final List<String> STREETS = words("address.street_suffix");
  private static final List<String> CITY_STARTS = words("address.city_prefix");
  private static final List<String> CITY_ENDS = words("address.city_suffix");
  private static final List<String> COMPANY_ENDS = words("company.suffix");
  private static final int HOUSES = 999;

  private PlaceNames() {}

  static String address(long seed) {
    return (1 + seed % HOUSES) + " " + joined(seed / HOUSES, "%s %s", List.of(NAMES, STREETS));
  }

  static String city(long seed) {
    return joined(seed, "%s %s%s", List.of(CITY_STARTS, NAMES, CITY_ENDS));
  }

  static String company(long seed) {
    return joined(seed, "%s-%s %s", List.of(NAMES, NAMES, COMPANY_ENDS));
  }

  private static String joined(long seed, String form, List<List<String>> lists) {
    List<String> chosen = new ArrayList<>();
    long rest = seed;
    for (List<String> list : lists) {
      chosen.add(list.get((int) (rest % list.size())));
      rest /= list.size();
    }
    return form.formatted(chosen.toArray());
  }

  private static List<String> words(String key) {
    List<?> words = LISTS.fakeValuesService().fetchObject(key, LISTS.getContext());
    return words.stream().map(String::valueOf).toList();
  }
}
