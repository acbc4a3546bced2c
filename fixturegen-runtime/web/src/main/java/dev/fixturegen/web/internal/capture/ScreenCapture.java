package dev.fixturegen.web.internal.capture;

import dev.fixturegen.web.internal.capture.Assets.Access;
import dev.fixturegen.web.internal.mail.Mail;
import dev.fixturegen.web.internal.sight.PageSnapshot;
import dev.fixturegen.web.internal.story.Screen;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Turns pages and mail into screens. Three things keep a screen inert: all that runs or loads is
 * taken out, a content policy forbids it, and the report shows it in a sandbox.
 */
public final class ScreenCapture {
  private static final String PRESSED = "data-fixturegen-pressed";
  private static final String POLICY =
      "default-src 'none'; style-src 'self' file: 'unsafe-inline'; img-src 'self' file: data:;"
          + " font-src data:; form-action 'none'; base-uri 'none'";
  private static final String HIGHLIGHTS =
      """
      [%1$s] { outline: 3px solid #2563eb !important; outline-offset: 1px !important; background-color: #e3edff !important; color: #111 !important; scroll-initial-target: nearest }
      [%2$s] { outline: 3px solid #c026d3 !important; outline-offset: 2px !important; scroll-initial-target: nearest }
      """
          .formatted(PageSnapshot.ENTERED, PRESSED);
  private static final String ACTIVE =
      "script, noscript, template, base, meta, object, embed, applet, source, track, animate, set,"
          + " noembed, noframes, xmp, plaintext, math style, link:not([rel~=(?i)^stylesheet$]), input[type=hidden]";
  private static final Pattern LOADING =
      Pattern.compile(
          "(?i)on.*|(form)?action|srcdoc|(image)?srcset|ping|poster|background|manifest|target|download"
              + "|integrity|crossorigin|autofocus|nonce|data-fixturegen(-hidden|-block|-scope|-unread)?");

  private final Assets assets;

  public ScreenCapture(Assets assets) {
    this.assets = assets;
  }

  /** The page, with its entered fields and the element that is about to be pressed highlighted. */
  public Screen page(PageSnapshot snapshot, @Nullable Element pressed, Access access) {
    Document copy = snapshot.document().clone();
    if (pressed != null) {
      copy.getElementsByAttributeValue(PageSnapshot.INDEX, pressed.attr(PageSnapshot.INDEX))
          .attr(PRESSED, "");
    }
    return new Screen(snapshot.title(), snapshot.address(), inert(copy, access));
  }

  /** The mail under its headers. As in a mail program, its remote pictures are left out. */
  public Screen mail(Mail mail) {
    Document document = Jsoup.parse(mail.body());
    document.title(mail.subject());
    document
        .head()
        .prependElement("style")
        .appendChild(new DataNode("body { font: 15px/1.5 system-ui, sans-serif; margin: 24px }"));
    Element headers =
        document
            .body()
            .prependElement("table")
            .attr(
                "style",
                "width:100%;margin-bottom:20px;padding-bottom:12px;border-bottom:1px solid #ccd;text-align:left");
    header(headers, "From", mail.from());
    header(headers, "To", mail.to());
    header(headers, "Subject", mail.subject());
    mail.attachments().forEach(name -> header(headers, "Attached", name));
    return new Screen(mail.subject(), "Mail to " + mail.to(), inert(document, Access.NONE));
  }

  private static void header(Element table, String name, String value) {
    Element row = table.appendElement("tr");
    row.appendElement("th").attr("style", "width:6em;color:#556").text(name);
    row.appendElement("td").text(value);
  }

  private String inert(Document document, Access access) {
    Map<Element, String> frames = new HashMap<>();
    for (Element frame : document.select("iframe, frame")) {
      if (document.equals(frame.ownerDocument())) {
        frames.put(frame, frame.childrenSize() == 0 ? "" : inert(detach(frame.child(0)), access));
        frame.empty();
      }
    }
    document.select(ACTIVE).remove();
    document.getAllElements().forEach(element -> disarm(element, access));
    frames.forEach(
        (frame, shown) -> frame.attr("sandbox", "allow-same-origin").attr("srcdoc", shown));
    for (Element style : document.select("style")) {
      String css = assets.relink(style.data() + style.wholeText(), style.baseUri(), access);
      style.empty().appendChild(new DataNode(css.replace("<", "\\3c ")));
    }
    Element head = document.head();
    head.prependElement("meta")
        .attr("http-equiv", "Content-Security-Policy")
        .attr("content", POLICY);
    head.prependElement("meta").attr("charset", "utf-8");
    head.appendElement("style").appendChild(new DataNode(HIGHLIGHTS));
    document.outputSettings().prettyPrint(false);
    return document.outerHtml();
  }

  private static Document detach(Element page) {
    Document document = new Document(page.baseUri());
    document.appendChild(page);
    return document;
  }

  private void disarm(Element element, Access access) {
    for (Attribute attribute : element.attributes().asList()) {
      String name = attribute.getKey();
      if (LOADING.matcher(name).matches()) {
        element.removeAttr(name);
      } else if (name.equalsIgnoreCase("style")) {
        element.attr(name, assets.relink(attribute.getValue(), element.baseUri(), access));
      } else if (name.matches("(?i)(.*:)?href|src")) {
        relink(element, name, access);
      }
    }
    if (element.is("a, button, input, select, textarea")) {
      element.attr("tabindex", "-1");
    }
  }

  private void relink(Element element, String name, Access access) {
    if (element.nameIs("link")) {
      element.attr(name, assets.styleSheet(element.absUrl(name), access));
    } else if (element.is("img, image, input")) {
      element.attr(name, assets.picture(element.absUrl(name), access));
    } else if (element.nameIs("a")) {
      element.attr(name, "#!"); // It still looks like a link, and leads nowhere.
    } else if (!element.nameIs("use") || !element.attr(name).startsWith("#")) {
      element.removeAttr(name);
    }
  }
}
