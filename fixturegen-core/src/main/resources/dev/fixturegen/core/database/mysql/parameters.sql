SELECT r.routine_schema AS schema_name, r.routine_name AS routine_name, r.routine_type AS routine_id,
    r.routine_type AS routine_kind, r.dtd_identifier AS result_type, p.parameter_name AS parameter_name,
    p.dtd_identifier AS parameter_type, p.parameter_mode AS parameter_mode
FROM information_schema.routines r
LEFT JOIN information_schema.parameters p ON p.specific_schema = r.routine_schema
    AND p.specific_name = r.specific_name AND p.routine_type = r.routine_type AND p.ordinal_position > 0
WHERE r.routine_schema IN (?) AND r.routine_type IN ('PROCEDURE', 'FUNCTION')
ORDER BY r.routine_schema, r.routine_name, r.routine_type, p.ordinal_position
