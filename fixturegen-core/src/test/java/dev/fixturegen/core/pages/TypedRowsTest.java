package dev.fixturegen.core.pages;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.core.emit.TestClasses;
import dev.fixturegen.core.testing.Manual;
import dev.fixturegen.core.testing.Project;
import dev.fixturegen.core.testing.TestJvm;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The generated class {@code Rows}, compiled and run under JUnit and in a fixture. */
class TypedRowsTest {
  private static final String SHOP =
      """
      CREATE TABLE shop (id SERIAL, name varchar(20) NOT NULL UNIQUE);
      CREATE TABLE sale (id SERIAL, shop_id int NOT NULL, amount numeric(8, 2) NOT NULL, code varchar(9),
        CONSTRAINT amount_positive CHECK (amount > 0), FOREIGN KEY (shop_id) REFERENCES shop (id))""";

  private static final String IMPORTS =
      """
      import static org.junit.jupiter.api.Assertions.*;
      import com.acme.Rows;
      import dev.fixturegen.rows.junit.CleanRows;
      import java.math.*;
      import java.time.*;
      import java.util.*;
      import org.junit.jupiter.api.*;
      """;

  private static final String MANY =
      """
      @CleanRows
      class ManyTest {
        @BeforeAll static void nothingWouldCleanUpHere() {
          assertThrows(IllegalStateException.class, () -> Rows.shop().insert());
        }

        @Test void eachGetsItsOwnValuesBack() {
          var builders = new ArrayList<Rows.SaleBuilder>();
          for (int i = 1; i <= 260; i++) {
            var builder = Rows.sale().amount(BigDecimal.valueOf(i));
            builders.add(i == 110 ? builder.code("odd") : builder);
          }
          var sales = Rows.insertAll(builders);
          assertEquals(Rows.sale().findAll(), sales);
          assertEquals(260, sales.get(259).amount().intValue());
          assertEquals(sales.get(109), Rows.sale().code("odd").find());
          assertEquals(259, Rows.sale().code(null).count());
          assertEquals(1, Rows.shop().count());
        }

        @Test void uniqueValuesAreFilledApart() {
          assertEquals(30, Rows.shop().insert(30).stream().map(shop -> shop.name()).distinct().count());
        }

        @Test void aRefusedRowAmongManyIsNamed() {
          var rows = List.of(Rows.sale().amount(BigDecimal.ONE), Rows.sale().amount(new BigDecimal("-7")));
          String message = assertThrows(RuntimeException.class, () -> Rows.insertAll(rows)).getMessage();
          assertTrue(message.contains("-7 breaks the check"), message);
        }

        @Test void nothingIsRounded() {
          assertThrows(RuntimeException.class, () -> Rows.sale().amount(new BigDecimal("1.005")).insert());
          assertThrows(RuntimeException.class, () -> Rows.sale().find());
        }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Server.class)
  void rowsAreInsertedFoundAndCleanedUp(Server server) throws Exception {
    try (ScratchDatabase database = server.create()) {
      database.run(shop(server).split(";\n"));
      Project project =
          rows("*")
              .on(database)
              .file(
                  "src/test/java/SaleTest.java",
                  IMPORTS + Manual.blocks("typed-rows.md", "java").get(0))
              .file("src/test/java/ManyTest.java", IMPORTS + MANY);

      try (TestJvm jvm = project.build().start()) {
        assertThat(jvm.junit("SaleTest").values()).containsExactly("");
        assertThat(jvm.junit("ManyTest").values()).hasSize(4).containsOnly("");
      }
      assertThat(database.rows("SELECT id FROM shop")).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"delete", "rollback"})
  void testsSideBySideKeepTheirOwnRows(String cleanup) throws Exception {
    String test =
        """
        @CleanRows
        @org.junit.jupiter.api.parallel.Execution(org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT)
        class ParallelTest {
          static final java.util.concurrent.CyclicBarrier ALL = new java.util.concurrent.CyclicBarrier(4);

          @RepeatedTest(8) void sells() throws Exception {
            var sales = Rows.sale().insert(5);
            ALL.await(2, java.util.concurrent.TimeUnit.MINUTES);
            assertEquals(sales, Rows.sale().shopId(sales.get(0).shopId()).findAll());
          }
        }
        """;
    try (ScratchDatabase database = Server.POSTGRESQL.create()) {
      database.run(shop(Server.POSTGRESQL));
      Project project =
          rows("s*")
              .on(database)
              .setting("cleanup", cleanup)
              .file("src/test/java/ParallelTest.java", IMPORTS + test)
              .file(
                  "src/test/resources/junit-platform.properties",
                  "junit.jupiter.execution.parallel.enabled=true\njunit.jupiter.execution.parallel.config.strategy=fixed\njunit.jupiter.execution.parallel.config.fixed.parallelism=8\n");

      try (TestJvm jvm = project.build().start()) {
        assertThat(jvm.junit("ParallelTest").values()).hasSize(8).containsOnly("");
      }
      assertThat(database.rows("SELECT id FROM shop")).isEmpty();
    }
  }

  @Test
  void inAFixtureTheyBelongToThePage() throws Exception {
    String count = "|Count shops|\n|name|count?|\n|Corner|%d|\n";
    Project project =
        rows("sale")
            .schema(shop(Server.H2))
            .setting("fill.shop.name", "Corner")
            .file(
                "src/test/java/Till.java",
                "public class Till { public void sell() { com.acme.Rows.sale().insert(); } }")
            .page("First", "|script|Till|\n|sell|\n\n" + count.formatted(1))
            .page("Second", count.formatted(0));

    assertThat(project.run()).isEmpty();
  }

  @Test
  void everyTypeOddNamesAndAThousandColumnsCompileAndRun() throws Exception {
    String wide = IntStream.range(0, 1000).mapToObj(n -> "c" + n + " int").collect(joining(", "));
    String schema =
        """
        CREATE TABLE "class" ("insert" int, "wait" bigint, "to string" text, "shop_id" int PRIMARY KEY, "shopId" int,
          "2nd" int, "größe" int, "*/" int CHECK ("*/" > 0), "%" int, "数" int, "count" int, "get" int);
        CREATE TABLE "rows" ("class" int REFERENCES "class");
        CREATE TABLE "row" (a int); CREATE TABLE stored (a int); CREATE TABLE string (a text); CREATE TABLE "String" (a text);
        CREATE TABLE "größe" (a int); CREATE TABLE "数" (a int); CREATE TABLE "get_class" (a int);
        CREATE SCHEMA acq; CREATE TABLE acq.list (a int); CREATE TABLE list (a int);
        CREATE TABLE kinds (s smallint NOT NULL, l bigint, f real, d float8, b boolean, day date, t time, tz timetz,
          at timestamp, atz timestamptz, bytes bytea, u uuid, j jsonb, c char(3), twice int GENERATED ALWAYS AS (s * 2) STORED);
        CREATE TABLE wide ("""
            + wide
            + ")";
    String test =
        """
        @CleanRows
        class OddTest {
          @Test void works() {
            var parent = Rows.class_().insert_(1).wait_(2).toString_("x").shopId(3).shopId_(4)._2nd(5).größe(6).数(7).count(8).insert();
            assertEquals(7, parent.数());
            assertEquals(3, Rows.rows().class_(parent).insert().class_());
            assertEquals(1, Rows.acqList().a(1).insert().a());
            assertEquals(9, Rows.wide().c999(9).insert(40).get(39).c999());
            var id = UUID.randomUUID();
            var noon = OffsetDateTime.parse("2058-01-01T12:00Z");
            var row = Rows.kinds().s(2).l(3).f(1.1f).d(2).b(true).day(noon.toLocalDate()).t(LocalTime.NOON).tz(noon.toOffsetTime())
                .at(noon.toLocalDateTime()).atz(noon).bytes(new byte[] {1}).u(id).j("{}").c("a").insert();
            assertEquals(List.of(2, 3L, 1.1f, 2.0, true, noon, id, "a", 4), List.of(row.s(), row.l(), row.f(), row.d(), row.b(), row.atz(), row.u(), row.c(), row.twice()));
            assertArrayEquals(new byte[] {1}, row.bytes());
          }
        }
        """;

    try (TestJvm jvm =
        rows("*")
            .schema(schema)
            .file("src/test/java/OddTest.java", IMPORTS + test)
            .build()
            .start()) {
      assertThat(jvm.junit("OddTest").values()).containsExactly("");
    }
  }

  @Test
  void theClassFollowsTheSchemaAndShowsEachColumnsTypeAndChecks() throws Exception {
    Project project = rows("*", "!shop").schema(shop(Server.POSTGRESQL));
    Path source = project.generated().resolve("com/acme/Rows.java");

    assertThat(project.generate()).isEmpty();
    assertThat(source)
        .content()
        .contains("amount numeric(8,2) NOT NULL CHECK (amount &#62; 0)", " code(")
        .doesNotContain("ShopRow");
    assertThat(project.generate()).isEmpty();
    assertThat(project.schema(shop(Server.POSTGRESQL).replace("code", "voucher")).generate())
        .isEmpty();
    assertThat(source).content().contains(" voucher(").doesNotContain(" code(");
    assertThatThrownBy(rows("slae")::generate)
        .hasMessageContaining("'slae' matches no table. Did you mean sale?");
  }

  private Project rows(String... patterns) {
    return new Project(folder)
        .testClasses(new TestClasses("com.acme", null, false, List.of(patterns)));
  }

  private static String shop(Server server) {
    return SHOP.replace(
        "SERIAL",
        switch (server) {
          case SQLSERVER -> "int IDENTITY PRIMARY KEY";
          case MARIADB, MYSQL -> "int AUTO_INCREMENT PRIMARY KEY";
          case H2 -> "int GENERATED BY DEFAULT AS IDENTITY PRIMARY KEY";
          case POSTGRESQL, POSTGRESQL18 -> "serial PRIMARY KEY";
        });
  }
}
