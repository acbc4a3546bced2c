package dev.fixturegen.web.internal.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.scope.Sessions;
import dev.fixturegen.web.internal.story.Phrase;
import dev.fixturegen.web.internal.story.Screen;
import java.net.URLEncoder;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * The passwords that a test typed. Besides its field, one can turn up in a scenario's title, an
 * address, a mail or a page that echoes it, and before it was typed as well as after.
 */
public final class Passwords {
  /** Stands for a password of any length. */
  public static final String MASK = "••••••";

  /** A shorter one is hidden only as a whole word, since it may well be part of others. */
  private static final int DISTINCTIVE_LENGTH = 8;

  /** Attributes that give a page its look, in which a password turns up only by chance. */
  private static final Set<String> STRUCTURE =
      Set.of("type", "class", "id", "for", "style", "rel", "content", "src", "href");

  private final Set<String> spellings =
      new TreeSet<>(
          Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()));
  private @Nullable Pattern any;

  public void add(String password) {
    if (!password.isBlank()) {
      Sessions.environment().typedPasswords().add(password);
      String encoded = URLEncoder.encode(password, UTF_8);
      spellings.addAll(List.of(password, encoded, encoded.replace("+", "%20")));
      any = Pattern.compile(spellings.stream().map(Passwords::pattern).collect(joining("|")));
    }
  }

  public String hideIn(String text) {
    return any == null ? text : any.matcher(text).replaceAll(MASK);
  }

  public Phrase hideIn(Phrase phrase) {
    return new Phrase(phrase.lead(), hideIn(phrase.subject()), hideIn(phrase.rest()));
  }

  public Screen hideIn(Screen screen) {
    return any == null
        ? screen
        : new Screen(hideIn(screen.title()), hideIn(screen.address()), hideInHtml(screen.html()));
  }

  private String hideInHtml(String html) {
    Document document = Jsoup.parse(html);
    document.nodeStream(TextNode.class).forEach(text -> text.text(hideIn(text.getWholeText())));
    for (Element element : document.getAllElements()) {
      for (Attribute attribute : element.attributes().asList()) {
        String value = attribute.getValue();
        if (!STRUCTURE.contains(attribute.getKey()) && !value.isEmpty()) {
          element.attr(
              attribute.getKey(),
              attribute.getKey().equals("srcdoc") ? hideInHtml(value) : hideIn(value));
        }
      }
    }
    document.outputSettings().prettyPrint(false);
    return document.outerHtml();
  }

  private static String pattern(String spelling) {
    String literal = Pattern.quote(spelling);
    return spelling.length() >= DISTINCTIVE_LENGTH
        ? literal
        : "(?<![\\p{L}\\p{N}])" + literal + "(?![\\p{L}\\p{N}])";
  }
}
