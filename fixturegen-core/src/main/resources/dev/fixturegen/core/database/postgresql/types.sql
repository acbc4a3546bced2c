SELECT format('CREATE TYPE %s AS ENUM (%s)', enumtypid::regtype,
    string_agg(quote_literal(enumlabel), ', ' ORDER BY enumsortorder)) AS definition
FROM pg_enum
GROUP BY enumtypid
UNION ALL
SELECT concat_ws(' ', 'CREATE DOMAIN', t.oid::regtype, 'AS', format_type(t.typbasetype, t.typtypmod),
    CASE WHEN t.typnotnull THEN 'NOT NULL' END,
    'DEFAULT (' || pg_get_expr(t.typdefaultbin, 0) || ')',
    (SELECT string_agg(format('CONSTRAINT %I %s', conname, pg_get_constraintdef(oid)), ' ')
        FROM pg_constraint WHERE contypid = t.oid AND contype = 'c'))
FROM pg_type t
WHERE t.typtype = 'd' AND t.typnamespace <> 'information_schema'::regnamespace
UNION ALL
SELECT format('CREATE TYPE %s AS (%s)', c.reltype::regtype,
    (SELECT string_agg(format('%I %s', attname, format_type(atttypid, atttypmod)), ', ' ORDER BY attnum)
        FROM pg_attribute WHERE attrelid = c.oid AND NOT attisdropped))
FROM pg_class c
WHERE c.relkind = 'c'
UNION ALL
SELECT format('CREATE TYPE %s AS RANGE ()', oid::regtype)
FROM pg_type
WHERE typtype = 'r' AND typnamespace <> 'pg_catalog'::regnamespace
UNION ALL
-- The sequences behind identity columns are no objects of their own.
SELECT format('CREATE SEQUENCE %s START WITH %s INCREMENT BY %s', q.seqrelid::regclass, q.seqstart, q.seqincrement)
FROM pg_sequence q
JOIN pg_class s ON s.oid = q.seqrelid
JOIN pg_namespace n ON n.oid = s.relnamespace
WHERE n.nspname IN (?) AND NOT EXISTS (
    SELECT FROM pg_depend d WHERE d.classid = 'pg_class'::regclass AND d.objid = s.oid AND d.deptype = 'i')
