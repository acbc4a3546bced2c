-- The log of writes in a database that a run owns, and its playback. Checkpoints count from 1.

-- A row that came (1) or went (-1) since the last checkpoint. Only sums count, never the order.
CREATE UNLOGGED TABLE fixturegen_reset.written (relation oid, times int, image text);

-- The same between a checkpoint and the one before it.
CREATE UNLOGGED TABLE fixturegen_reset.kept (checkpoint int, relation oid, times int, image text);

-- Holds a row once some structure has changed.
CREATE UNLOGGED TABLE fixturegen_reset.altered ();

-- A row's text must not depend on the session that writes it, so this and undo set the same styles.
CREATE FUNCTION fixturegen_reset.log() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET DateStyle = 'ISO, MDY' SET IntervalStyle = postgres SET extra_float_digits = 3 SET lc_monetary = 'C'
SET TimeZone = UTC SET bytea_output = hex AS $$
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    EXECUTE format('INSERT INTO fixturegen_reset.written SELECT $1, -1, CAST(t.* AS text) FROM ONLY %s t', TG_RELID::regclass)
    USING TG_RELID;
  END IF;
  IF TG_OP IN ('UPDATE', 'DELETE') THEN
    INSERT INTO fixturegen_reset.written VALUES (TG_RELID, -1, OLD::text);
  END IF;
  IF TG_OP IN ('INSERT', 'UPDATE') THEN
    INSERT INTO fixturegen_reset.written VALUES (TG_RELID, 1, NEW::text);
  END IF;
  RETURN NULL;
END $$;

-- What a relation still needs before all its changes can be seen. A partition is a table like any
-- other. A sequence gets no cache, since a session would keep its numbers through a reset.
CREATE FUNCTION fixturegen_reset.watching(id oid, kind "char", name text) RETURNS text LANGUAGE sql STABLE AS $$
  SELECT CASE
    WHEN kind = 'S' AND (SELECT seqcache FROM pg_sequence WHERE seqrelid = id) > 1 THEN
      format('ALTER SEQUENCE %s CACHE 1', name)
    WHEN kind = 'r' AND (SELECT count(*) FROM pg_trigger
                         WHERE tgrelid = id AND tgname IN ('fixturegen_rows', 'fixturegen_truncate') AND tgenabled = 'A') < 2 THEN
      format('DROP TRIGGER IF EXISTS fixturegen_rows ON %1$s;
        DROP TRIGGER IF EXISTS fixturegen_truncate ON %1$s;
        CREATE TRIGGER fixturegen_rows AFTER INSERT OR UPDATE OR DELETE ON %1$s FOR EACH ROW EXECUTE FUNCTION fixturegen_reset.log();
        CREATE TRIGGER fixturegen_truncate BEFORE TRUNCATE ON %1$s EXECUTE FUNCTION fixturegen_reset.log();
        ALTER TABLE %1$s ENABLE ALWAYS TRIGGER fixturegen_rows, ENABLE ALWAYS TRIGGER fixturegen_truncate', name)
  END
$$;

-- An application that disables a table's triggers does not mean ours.
CREATE FUNCTION fixturegen_reset.note_change() RETURNS event_trigger LANGUAGE plpgsql SECURITY DEFINER AS $$
DECLARE
  silenced regclass;
BEGIN
  IF current_setting('fixturegen.resetting', true) = 'on'
     OR (SELECT bool_and(schema_name = 'pg_temp') FROM pg_event_trigger_ddl_commands()) THEN
    RETURN;
  END IF;
  INSERT INTO fixturegen_reset.altered DEFAULT VALUES;
  FOR silenced IN
    SELECT tgrelid FROM pg_trigger WHERE tgname IN ('fixturegen_rows', 'fixturegen_truncate')
    GROUP BY tgrelid HAVING count(*) = 2 AND bool_or(tgenabled <> 'A')
  LOOP
    EXECUTE format('ALTER TABLE %s ENABLE ALWAYS TRIGGER fixturegen_rows, ENABLE ALWAYS TRIGGER fixturegen_truncate', silenced);
  END LOOP;
END $$;

-- What would act on, or refuse, the rows that are put back into these tables. A session that may
-- pose as a replica is past foreign keys and ordinary triggers already.
CREATE FUNCTION fixturegen_reset.obstacles(tables oid[]) RETURNS TABLE (lifting text, lowering text)
LANGUAGE plpgsql STABLE AS $$
DECLARE
  is_replica boolean := current_setting('session_replication_role') = 'replica';
  firing "char"[] := CASE WHEN is_replica THEN '{A,R}' ELSE '{A,O}' END;
  family oid[] := ARRAY(
    WITH RECURSIVE member (id) AS (SELECT unnest(tables) UNION SELECT inhparent FROM pg_inherits JOIN member ON id = inhrelid)
    SELECT id FROM member);
BEGIN
  RETURN QUERY
  SELECT format('ALTER TABLE ONLY %s DISABLE %s %I', id::regclass, kind, name),
         format('ALTER TABLE ONLY %s ENABLE %s %s %I', id::regclass, CASE state WHEN 'A' THEN 'ALWAYS' WHEN 'R' THEN 'REPLICA' END, kind, name)
  FROM (SELECT tgrelid, 'TRIGGER', tgname, tgenabled FROM pg_trigger
        WHERE tgrelid = ANY (tables) AND (tgconstraint = 0 OR NOT tgisinternal) AND tgname !~ '^fixturegen_'
        UNION ALL
        SELECT ev_class, 'RULE', rulename, ev_enabled FROM pg_rewrite WHERE ev_class = ANY (tables)) AS actor (id, kind, name, state)
  WHERE state = ANY (firing)
  UNION ALL
  SELECT format('ALTER TABLE %s NO FORCE ROW LEVEL SECURITY', oid::regclass), format('ALTER TABLE %s FORCE ROW LEVEL SECURITY', oid::regclass)
  FROM pg_class WHERE oid = ANY (tables) AND relforcerowsecurity
  UNION ALL
  SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname),
         format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
  FROM (SELECT oid, conrelid, conname FROM pg_constraint
        WHERE conrelid = ANY (family) AND contype IN ('c', 'n') AND NOT convalidated AND conislocal
        UNION ALL
        SELECT oid, conrelid, conname FROM pg_constraint
        WHERE NOT is_replica AND contype = 'f' AND conparentid = 0 AND (conrelid = ANY (family) OR confrelid = ANY (family))) AS refuser;
END $$;

-- Deletes the rows that the table has gained, and inserts those that it has lost. Rows with no key
-- are told apart by their text.
CREATE FUNCTION fixturegen_reset.undo(id oid) RETURNS void LANGUAGE plpgsql
SET DateStyle = 'ISO, MDY' SET IntervalStyle = postgres SET extra_float_digits = 3 SET lc_monetary = 'C'
SET TimeZone = UTC SET bytea_output = hex SET xmloption = content AS $$
DECLARE
  columns text;
  stored text;
  logged text;
  same_key text;
  gained text[];
  lost text[];
BEGIN
  SELECT string_agg(quote_ident(attname), ', '), string_agg('t.' || quote_ident(attname), ', '), string_agg('(l.r).' || quote_ident(attname), ', '),
         string_agg(format('t.%1$I = (l.r).%1$I', attname), ' AND ') FILTER (WHERE attnum = ANY (conkey))
  INTO columns, stored, logged, same_key
  FROM pg_attribute LEFT JOIN pg_constraint ON conrelid = attrelid AND contype = 'p'
    AND NOT EXISTS (SELECT FROM pg_attribute a WHERE a.attrelid = id AND a.attnum = ANY (conkey) AND a.attgenerated <> '')
  WHERE attrelid = id AND attnum > 0 AND NOT attisdropped AND attgenerated = '';

  SELECT array_agg(image) FILTER (WHERE net > 0), array_agg(image) FILTER (WHERE net < 0) INTO gained, lost
  FROM (SELECT image, sum(times) AS net FROM fixturegen_reset.written WHERE relation = id GROUP BY image) AS sums, generate_series(1, abs(net));

  IF gained IS NOT NULL AND same_key IS NULL THEN
    EXECUTE format($sql$
      DELETE FROM ONLY %1$s WHERE ctid = ANY (ARRAY(
        SELECT place FROM (
          SELECT t.ctid AS place, l.times, row_number() OVER (PARTITION BY l.image) AS twin
          FROM ONLY %1$s t JOIN (
            SELECT CAST(ROW(%3$s) AS text) AS image, count(*) AS times FROM (SELECT CAST(unnest($1) AS %1$s) AS r) l GROUP BY 1) l
          ON l.image = CAST(ROW(%2$s) AS text)) AS found
        WHERE twin <= times))
      $sql$, id::regclass, stored, logged) USING gained;
  ELSIF gained IS NOT NULL THEN
    EXECUTE format('DELETE FROM ONLY %1$s t USING (SELECT CAST(unnest($1) AS %1$s) AS r) l WHERE %2$s', id::regclass, same_key) USING gained;
  END IF;
  IF lost IS NOT NULL THEN
    EXECUTE format('INSERT INTO %1$s (%2$s) OVERRIDING SYSTEM VALUE SELECT %3$s FROM (SELECT CAST(unnest($1) AS %1$s) AS r) l', id::regclass, columns, logged)
    USING lost;
  END IF;
END $$;

-- Whether some structure has changed since this was last asked. Whoever has written holds a lock on
-- the log, so taking it waits for their transactions.
CREATE FUNCTION fixturegen_reset.take_altered() RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  LOCK TABLE fixturegen_reset.written IN EXCLUSIVE MODE;
  DELETE FROM fixturegen_reset.altered;
  RETURN FOUND;
END $$;

CREATE FUNCTION fixturegen_reset.push(number int) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  LOCK TABLE fixturegen_reset.written IN EXCLUSIVE MODE;
  INSERT INTO fixturegen_reset.kept SELECT number, * FROM fixturegen_reset.written WHERE number > 1;
  DELETE FROM fixturegen_reset.written;
  PERFORM fixturegen_reset.note_counters(number);
END $$;

CREATE FUNCTION fixturegen_reset.restore_rows() RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  tables oid[];
  obstacle record;
  lowerings text[] := '{}';
  lowering text;
BEGIN
  LOCK TABLE fixturegen_reset.written IN EXCLUSIVE MODE;
  SET CONSTRAINTS ALL IMMEDIATE;
  tables := ARRAY(SELECT DISTINCT relation FROM fixturegen_reset.written);
  FOR obstacle IN SELECT * FROM fixturegen_reset.obstacles(tables) LOOP
    EXECUTE obstacle.lifting;
    lowerings := obstacle.lowering || lowerings;
  END LOOP;
  PERFORM fixturegen_reset.undo(id) FROM unnest(tables) AS id;
  FOREACH lowering IN ARRAY lowerings LOOP
    EXECUTE lowering;
  END LOOP;
  -- Truncating costs more than passing over a few dead rows.
  IF pg_relation_size('fixturegen_reset.written') > 200000 THEN
    TRUNCATE fixturegen_reset.written;
  ELSE
    DELETE FROM fixturegen_reset.written;
  END IF;
  PERFORM fixturegen_reset.flush_draws();
END $$;

CREATE FUNCTION fixturegen_reset.pop(number int) RETURNS void LANGUAGE sql AS $$
  DELETE FROM fixturegen_reset.counter WHERE checkpoint = number;
  SELECT fixturegen_reset.doubt_counters() WHERE number > 1;
  WITH released AS (DELETE FROM fixturegen_reset.kept WHERE checkpoint = number RETURNING relation, times, image)
  INSERT INTO fixturegen_reset.written SELECT * FROM released;
$$;

CREATE FUNCTION fixturegen_reset.forget(lost oid) RETURNS void LANGUAGE sql AS $$
  DELETE FROM fixturegen_reset.written WHERE relation = lost;
  DELETE FROM fixturegen_reset.kept WHERE relation = lost;
  DELETE FROM fixturegen_reset.counter WHERE id = lost;
$$;
