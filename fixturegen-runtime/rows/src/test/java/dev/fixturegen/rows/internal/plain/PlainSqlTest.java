package dev.fixturegen.rows.internal.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.standard.StandardValues;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.value.Literals;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Schemas;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainSqlTest {
  private static final Schema SCHEMA =
      Schemas.clean(
          Schemas.read(
              Dialects.SQLSERVER,
              """
              CREATE TABLE shop (id int PRIMARY KEY, name varchar(20), opened date);
              CREATE TABLE sale (id int PRIMARY KEY, name int, amount decimal(8, 2));
              GO
              CREATE PROCEDURE close_shop @id int AS DELETE FROM shop WHERE id = @id
              """));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          select * from shop s where s.opened>=? and name<>?           | date varchar
          select '?', [?] from shop /* ? */ where id not in (?, ?)     | int int
          select top (?) * from sale where amount between ? and ?      | bigint decimal decimal
          select * from sale where amount * 2 > ? or amount = ? + 1    | unknown unknown
          select * from shop join sale on 1 = 1 where shop.name = ?    | unknown
          select * from shop where len(name) = ? and name like ?       | unknown text
          insert into shop (opened, id) values (?, abs(1)), (?, ?)     | date date int
          insert into sale values (coalesce(?, 1), 2, ?)               | unknown decimal
          update sale set amount = ? where id = ?                      | decimal int
          """)
  void anArgumentHasTheTypeOfTheColumnThatItMeets(String text, String types) {
    PlainSql sql = new PlainSql(text, SCHEMA);
    List<String> expected = List.of(types.split(" "));
    Literals literals = new Literals(Settings.of(Map.of()));

    sql.expectArguments(expected.size());
    assertThat(
            IntStream.range(0, expected.size())
                .mapToObj(i -> sql.argument(i, "null", literals).type().name()))
        .containsExactlyElementsOf(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          update shop set name = 'drop' where id = 1;                  |
          update s set name = 'x' from dbo.shop as s                   |
          delete s from shop s join sale on s.id = sale.id             |
          update top (?) shop set name = 1 |
          delete top (1) from shop                                     |
          insert shop (id) select id from elsewhere                    |
          merge into shop using sale on 1 = 1 when matched then delete |
          merge shop using sale on 1 = 1 when matched then update set name = 'x' |
          truncate table sale                                          |
          exec @status = dbo.close_shop 1                              |
          select id from shop for update                               |
          drop table shop                                              | DROP changes more
          delete from sale alter table sale add x int                  | ALTER changes more
          select * into copy from shop                                 | INTO changes more
          set identity_insert shop on                                  | SET changes more
          truncate sale restart identity                               | RESTART changes more
          delete from sale; commit                                     | COMMIT ends
          update secret set x = 1                                      | no secret
          insert into secret values (1)                                | no secret
          insert secret values (1)                                     | no secret
          merge secret using sale on 1 = 1 when matched then delete    | no secret
          delete from archive.shop                                     | no archive.shop
          delete from secret where secret.id in (select id from shop)  | no secret
          delete top (1) from secret                                   | no secret
          with gone as (delete from secret returning 1) select 1       | no secret
          truncate table secret                                        | no secret
          exec sp_rename 'shop', 'store'                               | no sp_rename
          """)
  void onlyWritesToKnownTablesCanBeUndoneRowByRow(String text, String why) {
    Optional<String> obstacle = new PlainSql(text, SCHEMA).whyNotUndoneByRows();

    assertThat(obstacle.isPresent()).as("%s", obstacle).isEqualTo(why != null);
    obstacle.ifPresent(found -> assertThat(found).contains(why));
  }

  @Property(seed = "1", tries = 3000)
  void anyTextIsReadOrRefusedWithAMessage(@ForAll("texts") String text) {
    Throwable failure =
        catchThrowable(
            () -> {
              PlainSql sql = new PlainSql(text, SCHEMA);
              sql.whyNotUndoneByRows();
              sql.names().unknownColumns();
              sql.bound(List.of("1"), new Literals(Settings.of(Map.of())), new StandardValues());
            });
    assertThat(failure == null || failure instanceof FixtureException).as("%s", failure).isTrue();
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "select insert into update delete from exec values in between and as top shop id ? = , . ( ) ; '"
                .split(" "))
        .list()
        .ofMaxSize(10)
        .map(words -> String.join(" ", words));
  }
}
