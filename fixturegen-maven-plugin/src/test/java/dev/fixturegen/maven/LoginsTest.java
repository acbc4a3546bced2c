package dev.fixturegen.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.rows.internal.Settings;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.crypto.DefaultSettingsDecrypter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.components.cipher.DefaultPlexusCipher;
import org.sonatype.plexus.components.sec.dispatcher.DefaultSecDispatcher;

class LoginsTest {
  private static final String URL = "jdbc:h2:mem:bank";

  @TempDir private Path folder;
  private final org.apache.maven.settings.Settings settingsXml =
      new org.apache.maven.settings.Settings();
  private final DefaultPlexusCipher cipher = new DefaultPlexusCipher();

  @Test
  void aServerGivesItsUserAndItsEncryptedPassword() throws Exception {
    masterPassword("master");
    server("bank", cipher.encryptAndDecorate("hunter2", "master"));

    assertThat(
            logins(Map.of("jdbc.user", "other", "jdbc.password", "other"))
                .find("jdbc", URL, null, "bank"))
        .contains(new JdbcLogin(URL, "teller", "hunter2"));
  }

  @Test
  void aPasswordThatCannotBeDecryptedIsNotSentAsItIs() throws Exception {
    server("bank", cipher.encryptAndDecorate("hunter2", "master"));

    assertThatThrownBy(() -> logins(Map.of()).find("jdbc", URL, null, "bank"))
        .hasMessageStartingWith("The password of server 'bank' cannot be decrypted");
  }

  @Test
  void anUnknownServerIsNamedWithTheNearest() {
    server("bank", "plain");

    assertThatThrownBy(() -> logins(Map.of()).find("jdbc", URL, null, "bnak"))
        .hasMessage("settings.xml has no server 'bnak'. Did you mean bank?");
  }

  @Test
  void eachDatabaseHasSettingsOfItsOwn() {
    server("bank", "plain");
    Logins logins =
        logins(
            Map.of(
                "source.url",
                URL,
                "source.password",
                "hunter2",
                "sample.url",
                URL,
                "sample.serverId",
                "bank"));

    assertThat(logins.find("source", null, "reader", null))
        .contains(new JdbcLogin(URL, "reader", "hunter2"));
    assertThat(logins.find("sample", null, null, null))
        .contains(new JdbcLogin(URL, "teller", "plain"));
    assertThat(logins.find("jdbc", null, null, null)).isEmpty();
  }

  private Logins logins(Map<String, String> ours) {
    DefaultSecDispatcher dispatcher =
        new DefaultSecDispatcher(
            cipher, Map.of(), folder.resolve("settings-security.xml").toString());
    return new Logins(settingsXml, new DefaultSettingsDecrypter(dispatcher), Settings.of(ours));
  }

  private void masterPassword(String master) throws Exception {
    Files.writeString(
        folder.resolve("settings-security.xml"),
        "<settingsSecurity><master>"
            + cipher.encryptAndDecorate(master, DefaultSecDispatcher.SYSTEM_PROPERTY_SEC_LOCATION)
            + "</master></settingsSecurity>");
  }

  private void server(String id, String password) {
    Server server = new Server();
    server.setId(id);
    server.setUsername("teller");
    server.setPassword(password);
    settingsXml.addServer(server);
  }
}
