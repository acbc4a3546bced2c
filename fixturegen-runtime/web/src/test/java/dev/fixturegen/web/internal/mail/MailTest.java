package dev.fixturegen.web.internal.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.Settings;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MailTest {
  @Test
  void richestAlternativeIsShownAndAttachmentsAreNamed() {
    Mail mail =
        read(
            """
        From: =?UTF-8?Q?J=C3=BCri?= <j@acme.test>
        Subject: =?ISO-8859-1?Q?Gr=FC=DFe?=
        Content-Type: multipart/mixed; boundary=a

        --a
        Content-Type: multipart/alternative; boundary=b

        --b

        plain
        --b
        Content-Type: text/html

        <b>rich</b>
        --b--
        --a
        Content-Disposition: attachment; filename=bill.txt

        1 EUR
        --a--
        """);

    assertThat(List.of(mail.from(), mail.subject(), mail.body()))
        .containsExactly("Jüri <j@acme.test>", "Grüße", "<b>rich</b>");
    assertThat(mail.attachments()).containsExactly("bill.txt");
  }

  @Test
  void mailInAnUnknownCharacterSetIsKeptAsText() {
    Mail mail = read("Subject: Odd\nContent-Type: text/plain; charset=nonesuch\n\n<b>text");

    assertThat(mail.subject()).isEqualTo("Odd");
    assertThat(mail.body()).contains("&lt;b&gt;text");
  }

  @Test
  void serverListensOnLoopback() {
    assertThat(MailServer.address(Settings.of(Map.of())).getAddress().isLoopbackAddress()).isTrue();
  }

  private static Mail read(String message) {
    return Mail.read(
        "sender@acme.test", "ann@acme.test", message.replace("\n", "\r\n").getBytes(UTF_8));
  }
}
