-- MariaDB shows referential_constraints only to a user who may do more than read.
SELECT k.table_schema AS schema_name, k.table_name AS table_name, k.constraint_name AS key_name,
    k.column_name AS column_name, k.referenced_table_schema AS parent_schema,
    k.referenced_table_name AS parent_table, k.referenced_column_name AS parent_column,
    r.delete_rule AS on_delete, r.update_rule AS on_update, FALSE AS is_deferrable
FROM information_schema.key_column_usage k
LEFT JOIN information_schema.referential_constraints r ON r.constraint_schema IN (?)
    AND r.constraint_schema = k.constraint_schema AND r.table_name = k.table_name AND r.constraint_name = k.constraint_name
WHERE k.table_schema IN (?) AND k.referenced_table_name IS NOT NULL
ORDER BY k.table_schema, k.table_name, k.constraint_name, k.ordinal_position
