-- A catalog row's xmin is the transaction that last changed it.
SELECT catalog, count(*) AS entries, sum(xmin::text::bigint) AS changes
FROM (
    SELECT 1, xmin FROM pg_namespace
    UNION ALL SELECT 2, xmin FROM pg_class
    UNION ALL SELECT 3, xmin FROM pg_attribute
    UNION ALL SELECT 4, xmin FROM pg_attrdef
    UNION ALL SELECT 5, xmin FROM pg_constraint
    UNION ALL SELECT 6, xmin FROM pg_type
    UNION ALL SELECT 7, xmin FROM pg_enum
    UNION ALL SELECT 8, xmin FROM pg_proc
    UNION ALL SELECT 9, xmin FROM pg_rewrite
    UNION ALL SELECT 10, xmin FROM pg_sequence
    UNION ALL SELECT 11, xmin FROM pg_depend
) AS entry (catalog, xmin)
GROUP BY catalog
ORDER BY catalog
