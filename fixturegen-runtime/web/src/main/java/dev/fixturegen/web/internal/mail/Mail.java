package dev.fixturegen.web.internal.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeUtility;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jsoup.nodes.Element;

/**
 * One recipient's copy of a message.
 *
 * @param body HTML, as unsafe as the application sent it
 * @param arrived by {@link System#nanoTime}
 */
public record Mail(
    String from, String to, String subject, String body, List<String> attachments, long arrived) {

  /** Reads a message. One that cannot be decoded is kept as it came, since it was still sent. */
  static Mail read(String sender, String to, byte[] data) {
    String subject = "";
    List<String> attachments = new ArrayList<>();
    try {
      MimeMessage message = new MimeMessage(null, new ByteArrayInputStream(data));
      subject = Objects.toString(message.getSubject(), "");
      String from =
          MimeUtility.decodeText(Objects.toString(message.getHeader("From", ", "), sender));
      return new Mail(
          from, to, subject, body(message, attachments), attachments, System.nanoTime());
    } catch (MessagingException | IOException e) {
      String raw = plain(new String(data, UTF_8));
      return new Mail(sender, to, subject, raw, List.of(), System.nanoTime());
    }
  }

  private static String body(Part part, List<String> attachments)
      throws MessagingException, IOException {
    if (part.getFileName() != null) {
      attachments.add(MimeUtility.decodeText(part.getFileName()));
      return "";
    }
    Object content = part.getContent();
    if (content instanceof Multipart parts) {
      StringBuilder body = new StringBuilder();
      for (int i = 0; i < parts.getCount(); i++) {
        String next = body(parts.getBodyPart(i), attachments);
        if (part.isMimeType("multipart/alternative") && !next.isEmpty()) {
          body.setLength(0); // The last alternative is the richest.
        }
        body.append(next);
      }
      return body.toString();
    }
    if (content instanceof String text) {
      return part.isMimeType("text/html") ? text : plain(text);
    }
    return "";
  }

  private static String plain(String text) {
    return new Element("pre")
        .attr("style", "white-space:pre-wrap;font:inherit")
        .text(text)
        .outerHtml();
  }
}
