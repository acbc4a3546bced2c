package dev.fixturegen.core.schema.ddl;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.sql.ClientSyntax;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;

/**
 * Where one database's scripts depart from the shared grammar, which takes the words of every
 * dialect wherever they cannot be mistaken. Each default is what most databases do.
 */
public interface ScriptSyntax extends DatabasePart {
  /** A form that means something else, or nothing, in other dialects. */
  enum SyntaxForm {
    /** One ADD or DROP takes a list, and a bare name after DROP is a constraint's. */
    LISTS_AFTER_ADD_AND_DROP,
    /** One DROP COLUMN takes several names. */
    LISTS_OF_DROPPED_COLUMNS,
    /** {@code ALTER TABLE t DROP INDEX i}. */
    INDEXES_DROPPED_FROM_TABLES,
    /** {@code DROP INDEX t.i}, where elsewhere the qualifier is a schema. */
    INDEXES_QUALIFIED_BY_TABLES,
    /** {@code INDEX i UNIQUE (a)} in a table, and {@code INDEX i} on a column. */
    INLINE_INDEXES,
    /** {@code INDEX i} after a constraint. */
    INDEX_AFTER_CONSTRAINT,
    /** {@code KEY} on a column makes it the primary key. */
    KEY_MEANS_PRIMARY_KEY,
    /** {@code UNIQUE (name(10))}. */
    KEY_PREFIXES,
    /** A table's constraint may follow another element with no comma between them. */
    OPTIONAL_COMMAS,
    /** A column may consist of the word {@code timestamp} alone. */
    NAMELESS_TIMESTAMP,
    /** {@code IDENTITY} refuses a given value. */
    IDENTITY_IS_ALWAYS,
    /** {@code PARTITION BY}, whose partitions are tables. */
    PARTITIONS_ARE_TABLES,
    /** {@code LIKE} copies defaults, checks and keys too. */
    LIKE_COPIES_ALL,
    /** The query after a list of columns only fills them. */
    LISTED_COLUMNS_ARE_ALL,
    /** {@code CREATE TYPE} is {@code CREATE DOMAIN}. */
    TYPES_ARE_DOMAINS,
    /** {@code SELECT INTO} creates a table, outside routines. */
    SELECT_INTO,
    /** It does so inside them too. */
    SELECT_INTO_IN_ROUTINES,
    /** Parameters are variables that need no brackets, and ALTER defines a routine anew. */
    VARIABLES_AS_PARAMETERS,
    /** A routine's body is a string. */
    QUOTED_BODIES,
    /** Every BEGIN in a routine opens a block, inside which a semicolon does not end it. */
    BLOCKS_HOLD_SEMICOLONS
  }

  /**
   * What gives a script away as this dialect's.
   *
   * @param marks regular expressions with no groups, each with its points
   * @param words in lower case, which no other dialect accepts
   * @param leanings words that another dialect accepts too, each with its few points
   */
  record Evidence(Map<String, Integer> marks, Set<String> words, Map<String, Integer> leanings) {
    /** The points of what only one database would accept. */
    public static final int DECISIVE = 5;
  }

  /** Looks through the statements that only steer others. */
  interface ControlFlow {
    /**
     * Moves past such a statement's head if one comes next, and tells whether one did.
     *
     * @param skipCondition moves on to where the next statement starts
     */
    boolean skip(Lookahead in, Runnable skipCondition);

    /** Whether a condition guards the statement that comes next, which is then taken to be read. */
    boolean guardsNext();

    default void endBatch() {}
  }

  /** Follows what a script does through SQL that it puts together, where that is a known idiom. */
  interface DynamicIdioms {
    /** Is shown each statement that may build SQL. */
    default void note(List<SqlToken> statement) {}

    /** Makes the change that the statement stands for, and tells whether it knows one. */
    boolean apply(List<SqlToken> statement);
  }

  boolean has(SyntaxForm form);

  Evidence evidence();

  /** What Spring Boot calls the database, given the project's URL or the names of its jars. */
  default String vendorFolder(List<String> clues) {
    return dialect().name();
  }

  /** The URL under which Liquibase writes this database's SQL with no server. */
  String offlineUrl(List<String> clues);

  /** The command-line client's part in one script. */
  ClientSyntax client();

  /**
   * The control flow of one script.
   *
   * @param procedural whether it is the body of a routine or block
   */
  ControlFlow controlFlow(boolean procedural);

  /**
   * Whether the next token, outside any bracket or CASE, starts a statement with no semicolon
   * before it.
   */
  boolean startsStatement(Lookahead in, SqlToken previous, Head current, List<SqlToken> soFar);

  /** The rule for what follows a head, such as {@code DROP ALL}, that only this dialect has. */
  default @Nullable Parser<Consumer<SchemaDraft>> rule(String head) {
    return null;
  }

  /** The change that a statement makes by calling one of the server's own procedures. */
  default Optional<Consumer<SchemaDraft>> systemCall(ScriptStatement statement) {
    return Optional.empty();
  }

  /** Whether {@code EXECUTE} with this name runs the strings that follow. */
  default boolean runsStrings(QualifiedName called) {
    return true;
  }

  default DynamicIdioms dynamicIdioms(SchemaDraft schema) {
    return statement -> false;
  }

  /**
   * The start of an index among a table's elements. A column may be called key or index elsewhere.
   */
  default Parser<?> plainIndex() {
    return Parsers.never();
  }

  /** An element of a table that only this dialect has, from after the constraint's name. */
  default Parser<BiConsumer<String, TableDraft>> tableConstraint() {
    return Parsers.never();
  }

  /** An option of a table that gives it columns, and may stand in place of their list. */
  default Parser<Consumer<TableDraft>> tableKind() {
    return Parsers.never();
  }

  /**
   * Actions of ALTER TABLE that change only how rows are stored, and run to the statement's end.
   */
  default Parser<?> layoutChange() {
    return Parsers.never();
  }
}
