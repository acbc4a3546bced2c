SELECT table_schema, table_name, table_type AS detail, '' AS more FROM information_schema.tables WHERE table_schema IN (?)
UNION ALL
SELECT table_schema, table_name, column_name, seq_in_index FROM information_schema.statistics
WHERE table_schema IN (?) AND index_name = 'PRIMARY'
UNION ALL
SELECT table_schema, table_name, view_definition, '' FROM information_schema.views WHERE table_schema IN (?)
UNION ALL
SELECT constraint_schema, constraint_name, check_clause, '' FROM information_schema.check_constraints
WHERE constraint_schema IN (?)
ORDER BY 1, 2, 3, 4
