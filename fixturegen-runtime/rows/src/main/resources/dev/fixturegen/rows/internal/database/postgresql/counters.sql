-- The sequences of a database that a run owns, at each checkpoint.
CREATE UNLOGGED TABLE fixturegen_reset.counter (checkpoint int, id oid, last bigint, called boolean, PRIMARY KEY (checkpoint, id));

-- No trigger sees a number being drawn. But the first draw after a setval is always written to the
-- write-ahead log, so once all sequences have been set, that log tells which must be set again.
-- This table has one row if the log can be read, and none otherwise.
CREATE UNLOGGED TABLE fixturegen_reset.wal (
  since pg_lsn,     -- NULL until all sequences have been set
  until pg_lsn,
  setter xid,       -- the transaction that last set some, whose records are no draws
  unlogged oid[],   -- the sequences that never show
  allowance bigint  -- so many bytes cost more to read than setting all
);

-- At the minimal level, TRUNCATE ... RESTART IDENTITY leaves no record.
DO $$
BEGIN
  IF current_setting('wal_level') <> 'minimal' THEN
    CREATE EXTENSION pg_walinspect SCHEMA fixturegen_reset;
    CREATE SEQUENCE fixturegen_reset.witness;
    INSERT INTO fixturegen_reset.wal DEFAULT VALUES;
  END IF;
EXCEPTION WHEN OTHERS THEN
  NULL; -- The server is older than 15, or does not let this user have the extension.
END $$;

CREATE FUNCTION fixturegen_reset.first_number(unused regclass, OUT number bigint) LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('SELECT last_value FROM %s', unused) INTO number;
END $$;

CREATE FUNCTION fixturegen_reset.note_counters(number int) RETURNS void LANGUAGE sql AS $$
  INSERT INTO fixturegen_reset.counter
  SELECT number, seqrelid, coalesce(last, fixturegen_reset.first_number(seqrelid)), last IS NOT NULL
  FROM (SELECT seqrelid, pg_sequence_last_value(seqrelid) AS last FROM pg_sequence JOIN pg_class c ON c.oid = seqrelid
        WHERE relpersistence <> 't' AND has_sequence_privilege(seqrelid, 'UPDATE') OFFSET 0) AS drawn;
$$;

-- Has the next reset set all sequences.
CREATE FUNCTION fixturegen_reset.doubt_counters() RETURNS void LANGUAGE sql AS $$
  UPDATE fixturegen_reset.wal SET since = NULL;
$$;

-- Only what is on disk can be read, and a transaction that rolled back has not waited for that.
CREATE FUNCTION fixturegen_reset.flush_draws() RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM fixturegen_reset.wal) THEN
    SET LOCAL synchronous_commit = local;
    PERFORM nextval('fixturegen_reset.witness');
    UPDATE fixturegen_reset.wal SET until = pg_current_wal_insert_lsn();
  END IF;
END $$;

-- The sequences that may have changed, or NULL where any may have. The log is believed only if it
-- shows our own draw from the witness. It may also be gone by now.
CREATE FUNCTION fixturegen_reset.drawn() RETURNS oid[] LANGUAGE plpgsql AS $$
DECLARE
  wal fixturegen_reset.wal;
  seen oid[];
BEGIN
  SELECT * INTO wal FROM fixturegen_reset.wal WHERE until - since < allowance;
  IF FOUND THEN
    SELECT array_agg(pg_filenode_relation(CAST(file[1] AS oid), CAST(file[3] AS oid))) INTO seen
    FROM (SELECT DISTINCT string_to_array(split_part(description, ' ', 2), '/') AS file
          FROM fixturegen_reset.pg_get_wal_records_info(wal.since, wal.until)
          WHERE resource_manager = 'Sequence' AND xid <> wal.setter) AS record
    WHERE CAST(file[2] AS oid) = (SELECT oid FROM pg_database WHERE datname = current_database());
  END IF;
  RETURN CASE WHEN to_regclass('fixturegen_reset.witness') = ANY (seen) THEN seen || wal.unlogged END;
EXCEPTION WHEN OTHERS THEN
  RETURN NULL;
END $$;

CREATE FUNCTION fixturegen_reset.restore_counters(number int) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  drawn oid[] := fixturegen_reset.drawn();
BEGIN
  IF drawn IS NULL THEN
    PERFORM setval(id, last, called) FROM fixturegen_reset.counter WHERE checkpoint = number;
    UPDATE fixturegen_reset.wal SET (unlogged, allowance) = (
      SELECT array_agg(oid) FILTER (WHERE relpersistence = 'u'), 65536 + 1024 * count(*)
      FROM pg_sequence JOIN pg_class ON oid = seqrelid);
  ELSE
    PERFORM setval(id, last, called) FROM fixturegen_reset.counter WHERE checkpoint = number AND id = ANY (drawn);
  END IF;
  UPDATE fixturegen_reset.wal SET since = until, setter = CAST(CAST(txid_current() % 4294967296 AS text) AS xid);
END $$;
