-- Only MySQL has checks that are not enforced, and only it runs the comment.
SELECT table_schema AS schema_name, table_name AS table_name, constraint_name AS check_name
FROM information_schema.table_constraints
WHERE table_schema IN (?) AND constraint_type = 'CHECK' AND (FALSE /*!80016 OR enforced = 'NO' */)
ORDER BY 1, 2, 3
