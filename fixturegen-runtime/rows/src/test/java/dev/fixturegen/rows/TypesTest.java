package dev.fixturegen.rows;

import static dev.fixturegen.rows.Sandbox.text;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.testing.Dialects;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each type is generated, stored as given, and found again in a table that has no key. */
class TypesTest extends OnEveryServer {
  private static final Map<Dialect, String> SAMPLES =
      Map.of(
          Dialects.POSTGRESQL,
          """
          smallint = -7; numeric = 1.25; numeric(2,2) = 0.25; money = 12.50; real = 1.1; float8 = 0.1; boolean = true
          bit(3) = 101; bit(1); varbit(9) = 11; char(3) = a; text = ü; "char" = x; bytea = 0x00FF
          date = 1500-03-01; time = 04:05:06.5; timetz = 04:05:06+02:00; timestamp = 2026-03-29 03:30:00
          timestamptz = 2026-03-29 03:30:00Z; interval = 3 days; uuid = 123e4567-e89b-12d3-a456-426614174000
          json = {"a": 1}; jsonb = {"a": 1}; xml = <a>1</a>; int[] = {1,NULL}; text[] = {"a b",c}
          inet = 10.0.0.1; cidr; macaddr; macaddr8; point = (1,2); line; lseg; box; path; polygon; circle
          tsvector; tsquery; int4range = [1,5); daterange; pg_lsn; oid; jsonpath""",
          Dialects.MYSQL,
          """
          tinyint unsigned = 255; bigint unsigned = 18446744073709551615; mediumint = -7; tinyint(1) = true
          decimal(5,2) unsigned = 1.25; float = 1.1234567; double = 0.1; bit(1) = true; bit(9) = 000000101; year = 2058
          char(3) = a; tinytext = b; binary(2) = 0x00FF; blob = 0x00FF; date = 1500-03-01; time(1) = 04:05:06.5
          datetime = 2026-03-29 03:30:00; timestamp; enum('a','b') = b; set('a','b') = a,b; json = {"a": 1}
          uuid = 123e4567-e89b-12d3-a456-426614174000; inet6 = ::1; geometry = POINT(1 2); point; linestring
          polygon; multipoint; multilinestring; multipolygon; geometrycollection""",
          Dialects.SQLSERVER,
          """
          tinyint = 255; money = 12.5000; smallmoney; real = 1.1; float = 0.1; bit = true; nchar(3) = ü; ntext = ü; text
          nvarchar(max) = ü; sysname = x; binary(2) = 0x00FF; varbinary(max) = 0x00FF; image = 0x00FF
          date = 1500-03-01; time = 04:05:06.5; datetime = 2026-03-29 03:30:00; smalldatetime; datetime2
          datetimeoffset = 2026-03-29 03:30:00+02:00; uniqueidentifier = 123e4567-e89b-12d3-a456-426614174000
          xml = <a>1</a>; hierarchyid = /1/2/; geography; geometry; sql_variant = x""",
          Dialects.H2,
          """
          tinyint = -7; decfloat = 1.25; real = 1.1; boolean = true; char(3) = a; clob = ü; binary(2) = 0x00FF
          blob = 0x00FF; date = 1500-03-01; time with time zone = 04:05:06+02:00; timestamp = 2026-03-29 03:30:00
          timestamp with time zone = 2026-03-29 03:30:00+02:00; uuid = 123e4567-e89b-12d3-a456-426614174000
          json = {"a":1}; int array = {1,NULL}; enum('a','b') = b; geometry = POINT (1 2); interval day""");

  private final TimeZone zone = TimeZone.getDefault();
  private final Locale locale = Locale.getDefault();

  /** In this zone the timestamps above fall in the hour that summer time skips. */
  @BeforeEach
  void moveAbroad() {
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Tallinn"));
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
  }

  @AfterEach
  void comeBack() {
    TimeZone.setDefault(zone);
    Locale.setDefault(locale);
  }

  @Test
  void everyTypeWorksOnItsServerAndOnTheEmbeddedStandIn() throws SQLException {
    needs("types of its own here", "HSQLDB", "DERBY");
    List<String[]> samples =
        Stream.of(SAMPLES.get(dialect()).split("; |\n"))
            .filter(sample -> !site.equals("MYSQL") || !sample.matches("(uuid|inet6) .*"))
            .map(sample -> sample.split(" = "))
            .toList();
    define(
        IntStream.range(0, samples.size())
            .mapToObj(
                i ->
                    "CREATE TABLE t%s (v %s NOT NULL, o %2$s NULL)".formatted(i, samples.get(i)[0]))
            .collect(joining(";\n")));

    try (Sandbox standIn = Sandbox.embedded(db.schema, Sandbox.NO_SETTINGS)) {
      for (Sandbox each : List.of(db, standIn)) {
        each.assertPromise();
        for (int i = 0; i < samples.size(); i++) {
          if (samples.get(i).length == 2) {
            Row row = each.insert("t" + i, "v", samples.get(i)[1], "o", "null");
            assertThat(text(row, "v")).as(samples.get(i)[0]).isEqualTo(samples.get(i)[1]);
          }
        }
        each.page.cleanUp();
        assertThat(each.contents()).isEmpty();
      }
    }
  }
}
