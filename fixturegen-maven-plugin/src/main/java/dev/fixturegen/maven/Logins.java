package dev.fixturegen.maven;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.name.Names;
import java.util.List;
import java.util.Optional;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.crypto.DefaultSettingsDecryptionRequest;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.apache.maven.settings.crypto.SettingsDecryptionResult;
import org.jspecify.annotations.Nullable;

/** Puts a database login together from parameters, settings.xml and the environment. */
record Logins(
    org.apache.maven.settings.Settings maven, SettingsDecrypter decrypter, Settings ours) {

  /** Empty where nothing gives a URL. A parameter wins over the server, and that over a setting. */
  Optional<JdbcLogin> find(
      String prefix, @Nullable String url, @Nullable String user, @Nullable String serverId) {
    return Optional.ofNullable(url)
        .or(() -> ours.get(prefix + ".url"))
        .map(
            found ->
                login(
                    prefix,
                    found,
                    user,
                    Optional.ofNullable(serverId)
                        .or(() -> ours.get(prefix + ".serverId"))
                        .map(this::server)));
  }

  private JdbcLogin login(
      String prefix, String url, @Nullable String user, Optional<Server> server) {
    return new JdbcLogin(
        url,
        Optional.ofNullable(user)
            .or(() -> server.map(Server::getUsername))
            .or(() -> ours.get(prefix + ".user"))
            .orElse(null),
        server.map(Server::getPassword).or(() -> ours.get(prefix + ".password")).orElse(null));
  }

  private Server server(String id) {
    Server server = maven.getServer(id);
    if (server == null) {
      List<String> ids = maven.getServers().stream().map(Server::getId).toList();
      throw new BuildException(
          "settings.xml has no server '%s'.%s".formatted(id, Names.suggestion(id, ids)));
    }
    SettingsDecryptionResult result =
        decrypter.decrypt(new DefaultSettingsDecryptionRequest(server));
    if (!result.getProblems().isEmpty()) {
      throw new BuildException(
          "The password of server '%s' cannot be decrypted. Check the master password in settings-security.xml."
              .formatted(id));
    }
    return result.getServer();
  }
}
