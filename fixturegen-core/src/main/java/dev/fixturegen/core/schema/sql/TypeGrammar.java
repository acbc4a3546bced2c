package dev.fixturegen.core.schema.sql;

import static dev.fixturegen.core.schema.sql.Terminals.COMMA;
import static dev.fixturegen.core.schema.sql.Terminals.GROUP;
import static dev.fixturegen.core.schema.sql.Terminals.NUMBER;
import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.REST;
import static dev.fixturegen.core.schema.sql.Terminals.STRING;
import static dev.fixturegen.core.schema.sql.Terminals.all;
import static dev.fixturegen.core.schema.sql.Terminals.anyOf;
import static dev.fixturegen.core.schema.sql.Terminals.bracketed;
import static dev.fixturegen.core.schema.sql.Terminals.maybe;
import static dev.fixturegen.core.schema.sql.Terminals.termExcept;
import static dev.fixturegen.core.schema.sql.Terminals.text;
import static dev.fixturegen.core.schema.sql.Terminals.words;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.List;
import java.util.Locale;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/** The syntax of a data type, which is nearly the same in every dialect. */
public final class TypeGrammar {
  private static final Parser<QualifiedName> SEVERAL_WORDS =
      text(anyOf(
              "DOUBLE PRECISION",
              "NATIONAL? CHARACTER|CHAR|NCHAR|BINARY|BIT VARYING",
              "NATIONAL? CHARACTER|CHAR|NCHAR|BINARY LARGE OBJECT",
              "NATIONAL CHARACTER|CHAR|VARCHAR|TEXT",
              "LONG VARCHAR|VARBINARY"))
          .map(words -> new QualifiedName("", words.toLowerCase(Locale.ROOT)));

  private static final Parser<?> INTERVAL_UNIT =
      all(words("YEAR|MONTH|DAY|HOUR|MINUTE|SECOND"), maybe(GROUP));

  /** The fields of an interval, which also end an interval literal. */
  public static final Parser<?> INTERVAL_FIELDS =
      all(INTERVAL_UNIT, maybe(words("TO"), INTERVAL_UNIT));

  private static final Parser<List<String>> ARGUMENTS =
      bracketed(STRING.or(text(termExcept(",").skipMany1())).sepBy1(COMMA)).optional(List.of());

  private static final Parser<Boolean> WITH_ZONE =
      Parsers.or(
          words("WITH LOCAL? TIME ZONE").retn(true), maybe(words("WITHOUT TIME ZONE")).retn(false));

  private static final Parser<Boolean> UNSIGNED =
      words("UNSIGNED|ZEROFILL")
          .retn(true)
          .or(words("SIGNED").retn(false))
          .many()
          .map(marks -> marks.contains(true));

  private static final Parser<Boolean> ARRAY =
      Parsers.or(all(words("["), maybe(NUMBER), words("]")), words("ARRAY")).skipMany1().succeeds();

  public static final Parser<TypeName> TYPE =
      Parsers.sequence(
          Parsers.or(
              SEVERAL_WORDS,
              all(words("INTERVAL"), INTERVAL_FIELDS).retn(new QualifiedName("", "interval")),
              QUALIFIED_NAME),
          ARGUMENTS,
          WITH_ZONE,
          UNSIGNED,
          ARRAY,
          TypeGrammar::type);

  private TypeGrammar() {}

  /** Reads a type as a server's catalog spells it. */
  public static TypeName parse(String text, Dialect dialect) {
    return Parsing.attempt(TYPE.followedBy(REST), new SqlText(text, dialect).tokens())
        .orElse(TypeName.UNKNOWN);
  }

  private static TypeName type(
      QualifiedName name, List<String> arguments, boolean zoned, boolean unsigned, boolean array) {
    QualifiedName full = zoned ? new QualifiedName("", name.name() + " with time zone") : name;
    return new TypeName(full, arguments, unsigned, array);
  }
}
