package dev.fixturegen.rows.internal.query;

import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.List;

/**
 * One foreign key, followed in one direction.
 *
 * @param toParent whether the step leads to at most one row
 */
public record JoinStep(QualifiedName from, QualifiedName to, ForeignKey key, boolean toParent) {

  List<String> fromColumns() {
    return toParent ? key.columns() : key.parentColumns();
  }

  List<String> toColumns() {
    return toParent ? key.parentColumns() : key.columns();
  }

  JoinStep reversed() {
    return new JoinStep(to, from, key, !toParent);
  }

  /**
   * What tells this step from another to the same table: {@code from account} for the key column
   * {@code from_account_id}, and {@code from account transfer} for the way back.
   */
  String role() {
    String role = Columns.role(key);
    return toParent ? role : role + " " + Names.spoken(to.name());
  }
}
