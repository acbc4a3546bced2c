package dev.fixturegen.core.schema.draft;

import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Column.Generation;
import dev.fixturegen.rows.internal.sql.Expression;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column that may yet change. */
public final class ColumnDraft {
  String name;
  TypeName type;

  /** Null where nothing says, and the type decides. */
  @Nullable Boolean nullable;

  Generation generation = Generation.NONE;
  @Nullable String expression;

  /** SQL Server names its defaults, and drops them by name. */
  @Nullable String defaultName;

  /** The name of its NOT NULL constraint, or an empty one. */
  String notNullName = "";

  /** The formula of a computed column that declares no type. */
  @Nullable Expression formula;

  @Nullable Check rule;
  final List<SequenceDraft> ownedSequences = new ArrayList<>();

  public ColumnDraft(String name, TypeName type) {
    this.name = name;
    this.type = type;
  }

  public String name() {
    return name;
  }

  public void setNullable(@Nullable Boolean nullable) {
    this.nullable = nullable;
  }

  /** Says so through a constraint of this name, which may be empty. */
  public void setNullable(boolean admitsNull, String constraint) {
    nullable = admitsNull;
    notNullName = admitsNull ? "" : constraint;
  }

  public void setDefault(@Nullable String expression, @Nullable String constraintName) {
    if (generation != Generation.COMPUTED) {
      this.expression = expression;
      this.defaultName = constraintName;
    }
  }

  public void setGeneration(Generation generation) {
    if (this.generation == Generation.COMPUTED) {
      expression = null;
    }
    this.generation = generation;
    if (generation != Generation.NONE && generation != Generation.COMPUTED) {
      nullable = false;
    }
  }

  /** Makes this a column set. No statement may set both it and the columns that it shows. */
  public void mirrorSparseColumns() {
    generation = Generation.SYSTEM;
    nullable = true;
  }

  public void compute(String expression) {
    this.generation = Generation.COMPUTED;
    this.expression = expression;
  }

  /** Takes the type from the formula, once the table's other columns are known. */
  public void inferType(Expression formula) {
    this.formula = formula;
  }

  /** Binds a SQL Server rule, or with null unbinds it. */
  public void setRule(@Nullable Check rule) {
    this.rule = rule;
  }

  public void own(SequenceDraft sequence) {
    ownedSequences.add(sequence);
  }

  ColumnDraft copy(boolean withDefault, boolean withGeneration) {
    ColumnDraft copy = new ColumnDraft(name, type);
    copy.nullable = nullable;
    copy.generation = withGeneration ? generation : Generation.NONE;
    copy.expression =
        (generation == Generation.COMPUTED ? withGeneration : withDefault) ? expression : null;
    return copy;
  }

  public @Nullable Boolean nullable() {
    return nullable;
  }

  public Generation generation() {
    return generation;
  }

  public @Nullable String expression() {
    return expression;
  }
}
