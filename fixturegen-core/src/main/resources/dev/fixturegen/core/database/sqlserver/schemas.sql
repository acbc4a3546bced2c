-- The ids from 16384 belong to the schemas of the fixed database roles.
SELECT s.name AS schema_name,
    CASE WHEN s.schema_id < 16384 AND s.name NOT IN ('sys', 'INFORMATION_SCHEMA') THEN 1 ELSE 0 END AS is_wanted
FROM sys.schemas AS s
ORDER BY s.name
