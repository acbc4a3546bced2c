package dev.fixturegen.rows.internal.schema;

/**
 * A condition on a table's rows. A domain's check or a bound rule appears here too, once for each
 * column that it governs, with that column's name in place of its variable.
 *
 * @param expression SQL in the schema's dialect, without the word CHECK
 */
public record Check(String name, String expression) {}
