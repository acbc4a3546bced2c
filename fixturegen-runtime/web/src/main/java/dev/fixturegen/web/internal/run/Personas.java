package dev.fixturegen.web.internal.run;

import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.web.internal.capture.ScreenCapture;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The personas of a test, and whose turn it is. */
final class Personas {
  private final Map<String, Persona> byName = new LinkedHashMap<>();
  private final Persona visitor;
  private final ScreenCapture capture;
  private final Hooks hooks;
  private Persona current;

  Personas(ScreenCapture capture, Hooks hooks) {
    this.capture = capture;
    this.hooks = hooks;
    this.visitor = new Persona("Visitor", capture);
    this.current = visitor;
  }

  /** Whoever acts now: a visitor until the first login. */
  Persona current() {
    return current;
  }

  /** The column for the next step, which is the narrator's while nobody has appeared. */
  String column() {
    return current.equals(visitor) && visitor.browser().isEmpty() ? "" : current.name();
  }

  /** Gives the turn to a persona. True at their first appearance. */
  boolean switchTo(String name) {
    int known = byName.size();
    current =
        byName.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> new Persona(name, capture));
    return byName.size() > known;
  }

  List<Persona> all() {
    return Stream.concat(Stream.of(visitor), byName.values().stream()).toList();
  }

  /** Whose mail goes to the address. That of a stranger gets a column named after it. */
  String owner(String address) {
    Optional<String> told = hooks.personaOf().apply(address);
    String mailbox = told.orElse(address.replaceFirst("[+@].*", ""));
    return named(
            name -> name.equalsIgnoreCase(address) || Names.key(name).equals(Names.key(mailbox)))
        .or(() -> told)
        .or(
            () ->
                named(
                    name ->
                        firstWord(name).equals(firstWord(mailbox))
                            && (isOneWord(name) || isOneWord(mailbox))))
        .orElse(address);
  }

  private Optional<String> named(Predicate<String> test) {
    List<String> names = byName.values().stream().map(Persona::name).filter(test).toList();
    return names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty();
  }

  private static String firstWord(String name) {
    return Names.spoken(name).replaceFirst(" .*", "");
  }

  private static boolean isOneWord(String name) {
    return Names.words(name).size() == 1;
  }
}
