SELECT schema_name AS schema_name, COALESCE(schema_name = DATABASE(), FALSE) AS is_wanted
FROM information_schema.schemata
ORDER BY 1
