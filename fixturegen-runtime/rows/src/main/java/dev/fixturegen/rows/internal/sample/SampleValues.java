package dev.fixturegen.rows.internal.sample;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Secrets;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.fill.Suggestions;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Limits;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Suggests the values of one sample row for the mandatory columns that a page leaves out. */
public final class SampleValues implements Suggestions {
  /** So many rows of a table are read, once for all pages. */
  private static final int POOL = 200;

  private final Pools shared;

  private final Schema schema;
  private final Settings settings;
  private final String url;
  private final Map<QualifiedName, List<Map<String, @Nullable Object>>> pools = new HashMap<>();

  /** The rows that have been read, for all pages of a run. */
  public static final class Pools {
    private final Map<List<Object>, List<Map<String, @Nullable Object>>> rows =
        new ConcurrentHashMap<>();
  }

  private SampleValues(Schema schema, Settings settings, String url, Pools shared) {
    this.shared = shared;
    this.schema = schema;
    this.settings = settings;
    this.url = url;
  }

  /** The sample at {@code fixturegen.sample.url}, or no suggestions where that is not set. */
  public static Suggestions of(Schema schema, Settings settings, Pools shared) {
    return settings
        .get("sample.url")
        .<Suggestions>map(url -> new SampleValues(schema, settings, url, shared))
        .orElse(Suggestions.NONE);
  }

  @Override
  public Map<String, Object> forRow(Table table, long seed) {
    List<Map<String, @Nullable Object>> pool =
        pools.computeIfAbsent(
            table.name(),
            name -> shared.rows.computeIfAbsent(List.of(url, table), key -> read(table)));
    Map<String, Object> values = new HashMap<>();
    if (!pool.isEmpty()) {
      pool.get(Math.floorMod(seed, pool.size()))
          .forEach(
              (name, value) -> {
                // The sample may be older than the schema.
                if (value != null && Limits.misfit(table.column(name).type(), value).isEmpty()) {
                  values.put(name, value);
                }
              });
    }
    return values;
  }

  private List<Map<String, @Nullable Object>> read(Table table) {
    List<Column> mandatory = table.columns().stream().filter(Column::mandatory).toList();
    String password = settings.get("sample.password").orElse(null);
    try (Connection connection =
        DriverManager.getConnection(
            SampleDatabase.readOnly(url), settings.get("sample.user").orElse(null), password)) {
      return new SampleDatabase(connection, schema).draw(table, mandatory, POOL, 0);
    } catch (SQLException e) {
      throw new FixtureException(
          "Cannot read %s from the sample %s: %s Check fixturegen.sample.url, .user and .password."
              .formatted(
                  table.name(),
                  Secrets.removeFrom(url),
                  Secrets.hide(ServerMessages.plain(e), url, password)));
    }
  }
}
