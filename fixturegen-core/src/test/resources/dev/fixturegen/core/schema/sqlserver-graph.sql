-- What SQL Server 2019 adds to sqlserver-sys.sql for two node tables and an edge table. # is the suffix of internal names.
INSERT INTO sys.objects (object_id, schema_id, name, type, is_ms_shipped, parent_object_id) VALUES
    (70, 1, 'Person', 'U', 0, 0), (71, 1, 'Town', 'U', 0, 0), (72, 1, 'LivesIn', 'U', 0, 0), (73, 1, 'Homes', 'EC', 0, 72);
INSERT INTO sys.types VALUES (127, 'bigint'), (241, 'xml');
INSERT INTO sys.columns VALUES
    (70, 1, 'graph_id_#',    127, 127,    8, 19, 0, 0, 0, 0, 0, 0, 0, 0),
    (70, 2, '$node_id_#',    231, 231, 2000,  0, 0, 0, 0, 1, 0, 0, 0, 0),
    (70, 3, 'Rest',          241, 241,   -1,  0, 0, 1, 0, 0, 0, 0, 0, 1),
    (71, 1, 'graph_id_#',    127, 127,    8, 19, 0, 0, 0, 0, 0, 0, 0, 0),
    (71, 2, '$node_id_#',    231, 231, 2000,  0, 0, 0, 0, 1, 0, 0, 0, 0),
    (72, 1, 'graph_id_#',    127, 127,    8, 19, 0, 0, 0, 0, 0, 0, 0, 0),
    (72, 2, '$edge_id_#',    231, 231, 2000,  0, 0, 0, 0, 1, 0, 0, 0, 0),
    (72, 3, 'from_obj_id_#',  56,  56,    4, 10, 0, 0, 0, 0, 0, 0, 0, 0),
    (72, 4, 'from_id_#',     127, 127,    8, 19, 0, 0, 0, 0, 0, 0, 0, 0),
    (72, 5, '$from_id_#',    231, 231, 2000,  0, 0, 1, 0, 1, 0, 0, 0, 0),
    (72, 6, 'to_obj_id_#',    56,  56,    4, 10, 0, 0, 0, 0, 0, 0, 0, 0),
    (72, 7, 'to_id_#',       127, 127,    8, 19, 0, 0, 0, 0, 0, 0, 0, 0),
    (72, 8, '$to_id_#',      231, 231, 2000,  0, 0, 1, 0, 1, 0, 0, 0, 0);
INSERT INTO sys.indexes VALUES (72, 2, 'Once', 1, 0, 0, 0, NULL);
INSERT INTO sys.index_columns VALUES (72, 2, 3, 1), (72, 2, 4, 2), (72, 2, 6, 3), (72, 2, 7, 4);

CREATE TABLE sys.edge_constraint_clauses (object_id INT, clause_number INT, from_object_id INT, to_object_id INT);
INSERT INTO sys.edge_constraint_clauses VALUES (73, 1, 70, 71);
