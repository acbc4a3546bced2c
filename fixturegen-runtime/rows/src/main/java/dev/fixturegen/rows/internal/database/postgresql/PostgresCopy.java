package dev.fixturegen.rows.internal.database.postgresql;

import dev.fixturegen.rows.internal.database.Checkpoints;
import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.database.Login;
import dev.fixturegen.rows.internal.database.PlainConnection;
import java.io.Reader;
import java.io.StringReader;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A copy on PostgreSQL. Its mark is a limit on connections that nobody would choose, since that is
 * set by the very statement that creates it. Its run is dead when no session is connected to it or
 * goes by its name.
 */
record PostgresCopy(Request request, Login login, PlainConnection keeper) implements DatabaseCopy {
  private static final int MARK = 1718188148;
  private static final String FORBIDDEN = "42501";
  private static final String IN_USE = "55006";

  private static final Pattern COPY =
      Pattern.compile("(?is)(COPY\\s[^;]*\\bSTDIN\\b[^\\r\\n]*);\\h*\\R(.*?)(?:\\\\\\.\\s*)?");

  private static final String ABANDONED =
      """
      SELECT datname FROM pg_database d
      WHERE datname ~ '%s' AND datconnlimit = %d AND pg_has_role(datdba, 'USAGE')
        AND NOT EXISTS (SELECT FROM pg_stat_activity a
                        WHERE a.datid = d.oid AND a.usesysid IS NOT NULL OR a.application_name = d.datname)"""
          .formatted(NAME, MARK);

  /** A client that has just left may still be listed, and the server would wait for it. */
  private static final String IS_BUSY =
      "SELECT 1 FROM pg_stat_activity WHERE datname = ? AND pid <> pg_backend_pid() AND usesysid IS NOT NULL";

  private static final String LIKE_ORIGINAL =
      "SELECT format('template0 ENCODING %L LC_COLLATE %L LC_CTYPE %L', pg_encoding_to_char(encoding), datcollate, datctype)"
          + " || CASE WHEN to_jsonb(d) ->> 'datlocprovider' = 'i' THEN format(' LOCALE_PROVIDER icu ICU_LOCALE %L',"
          + " coalesce(to_jsonb(d) ->> 'datlocale', to_jsonb(d) ->> 'daticulocale')) ELSE '' END"
          + " FROM pg_database d WHERE datname = ?";

  /** A template does not pass these on. Only the server can spell a list such as a search path. */
  private static final String SETTINGS =
      """
      SELECT format('SELECT set_config(%L, %L, true); ALTER %s DATABASE %I SET %s FROM CURRENT',
                    split_part(setting, '=', 1), substr(setting, strpos(setting, '=') + 1),
                    CASE WHEN setrole <> 0 THEN 'ROLE SESSION_USER IN' END, current_database(), split_part(setting, '=', 1))
      FROM pg_db_role_setting JOIN pg_database d ON d.oid = setdatabase, unnest(setconfig) AS setting
      WHERE datname = ? AND setrole IN (0, (SELECT oid FROM pg_roles WHERE rolname = session_user))
        AND setting NOT LIKE 'default\\_transaction\\_read\\_only=%'""";

  static PostgresCopy make(Request request) throws SQLException {
    PostgresUrl url = PostgresUrl.of(request.original());
    Login login = url.at(request.name());
    try (PlainConnection server = connectBeside(url)) {
      server.run("SET application_name = " + request.name());
      dropAbandoned(server);
      try {
        create(server, url, request);
        PostgresCopy copy = new PostgresCopy(request, login, new PlainConnection(login));
        copy.takeSettingsOf(url.database());
        return copy;
      } catch (SQLException e) {
        drop(server, request.name());
        throw e;
      }
    }
  }

  @Override
  public boolean isEmpty() throws SQLException {
    return keeper
        .column(
            "SELECT 1 FROM ("
                + PostgresCheckpoints.USERS_RELATIONS
                + ") c WHERE relkind IN ('r', 'p') LIMIT 1")
        .isEmpty();
  }

  /** Only the driver's own interface takes the rows that follow a COPY. */
  @Override
  public void runFromScript(String statement, PlainConnection session) throws SQLException {
    Matcher copy = COPY.matcher(statement);
    if (!copy.matches()) {
      session.run(statement);
      return;
    }
    try {
      Object copier = session.jdbc().getClass().getMethod("getCopyAPI").invoke(session.jdbc());
      copier
          .getClass()
          .getMethod("copyIn", String.class, Reader.class)
          .invoke(copier, copy.group(1), new StringReader(copy.group(2)));
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof SQLException refusal ? refusal : new SQLException(e);
    }
  }

  @Override
  public boolean isBehind(Connection connection) throws SQLException {
    return request.name().equals(connection.getCatalog());
  }

  @Override
  public Checkpoints checkpoints() throws SQLException {
    return new PostgresCheckpoints(keeper, request.lockSeconds());
  }

  @Override
  public void drop() throws SQLException {
    try (PlainConnection server = connectBeside(PostgresUrl.of(request.original()))) {
      keeper.close();
      drop(server, request.name());
    }
  }

  private void takeSettingsOf(String original) throws SQLException {
    for (String setting : keeper.column(SETTINGS, original)) {
      try {
        keeper.runAtomically(List.of(setting));
      } catch (SQLException e) {
        // An administrator's setting, such as what to log, is not worth a failure.
        PostgresCheckpoints.allowForbidden(e);
      }
    }
    keeper.set("SET default_transaction_read_only = off");
    keeper.rows(
        "SELECT set_config(name, '0', false) FROM pg_settings WHERE name = 'idle_session_timeout'");
  }

  /** A session on the original would keep other runs from using it as a template. */
  private static PlainConnection connectBeside(PostgresUrl url) throws SQLException {
    try {
      return new PlainConnection(url.at("postgres"));
    } catch (SQLException e) {
      return new PlainConnection(url.login());
    }
  }

  /** The server refuses where someone has connected since. */
  private static void dropAbandoned(PlainConnection server) throws SQLException {
    for (String name : server.column(ABANDONED)) {
      try {
        server.run("DROP DATABASE IF EXISTS " + name);
      } catch (SQLException e) {
        if (!IN_USE.equals(e.getSQLState())) {
          throw e;
        }
      }
    }
  }

  /** A template is quicker than a dump, but must be the user's own and have no other session. */
  private static void create(PlainConnection server, PostgresUrl url, Request request)
      throws SQLException {
    String original = url.database();
    String user = server.value("SELECT quote_ident(current_user)");
    String empty = server.value(LIKE_ORIGINAL, original);
    if (empty.isEmpty()) {
      throw new SQLException("The server has no database " + original + ".");
    } else if (server
        .column("SELECT 1 FROM pg_roles WHERE rolname = current_user AND (rolcreatedb OR rolsuper)")
        .isEmpty()) {
      throw new SQLException(
          "%1$s lacks the right CREATEDB. Have it granted: ALTER ROLE %1$s CREATEDB."
              .formatted(user));
    }
    String create =
        "CREATE DATABASE %s CONNECTION LIMIT %d TEMPLATE "
            .formatted(request.name(), request.kept() ? -1 : MARK);
    String obstacle = "Other sessions are connected to " + original;
    PostgresDump dump =
        new PostgresDump(
            url,
            server.value("SELECT session_user"),
            server.jdbc().getMetaData().getDatabaseMajorVersion());
    if (server.column(IS_BUSY, original).isEmpty() || !dump.isAvailable()) {
      try {
        server.run(create + PostgresDialect.INSTANCE.quote(original));
        return;
      } catch (SQLException e) {
        if (FORBIDDEN.equals(e.getSQLState())) {
          obstacle = user + " does not own " + original;
        } else if (!IN_USE.equals(e.getSQLState())) {
          throw e;
        }
      }
    }
    try {
      server.run(create + empty);
      dump.restoreInto(request.name(), server.value("SHOW is_superuser").equals("on"));
    } catch (SQLException e) {
      throw new SQLException(
          "%s, so it cannot serve as a template. %s".formatted(obstacle, e.getMessage()), e);
    }
  }

  private static void drop(PlainConnection server, String name) throws SQLException {
    if (server.jdbc().getMetaData().getDatabaseMajorVersion() >= 13) {
      server.run("DROP DATABASE IF EXISTS " + name + " WITH (FORCE)");
    } else {
      server.rows("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = ?", name);
      server.run("DROP DATABASE IF EXISTS " + name);
    }
  }
}
