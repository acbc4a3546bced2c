-- Only MySQL 8 has indexes on expressions, and only it runs the comment.
SELECT table_schema AS schema_name, table_name AS table_name, index_name AS key_name, FALSE AS is_primary,
    CASE WHEN sub_part IS NULL THEN column_name END AS column_name,
    COALESCE(CONCAT('left(`', REPLACE(column_name, '`', '``'), '`, ', sub_part, ')') /*!80013 , expression */) AS expression,
    NULL AS predicate
FROM information_schema.statistics
WHERE table_schema IN (?) AND non_unique = 0 AND index_name <> 'PRIMARY'
ORDER BY table_schema, table_name, index_name, seq_in_index
