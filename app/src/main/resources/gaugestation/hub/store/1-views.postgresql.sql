-- The views that docs/reference/grafana.md describes, for Grafana and other readers.

-- The same expression stands in the views and in their indexes, so that a time filter uses those.
CREATE FUNCTION as_time(milliseconds BIGINT) RETURNS timestamptz LANGUAGE sql IMMUTABLE PARALLEL SAFE AS
  'SELECT to_timestamp(CAST(least(greatest(milliseconds, 0), 253402300799999) AS float8) / 1000)';
CREATE INDEX results_for_views ON results (as_time(time));
CREATE INDEX events_for_views ON events (as_time(time)) WHERE type <> 'result';

-- One odd event must not fail every query that comes across it. The server's JSON has no NUL, so
-- that becomes a question mark. Whatever else it refuses becomes null.
CREATE FUNCTION as_json(event TEXT) RETURNS jsonb LANGUAGE plpgsql IMMUTABLE STRICT AS $$
BEGIN
  RETURN CAST(replace(replace(event, E'\\\\', E'\\u005c'), E'\\u0000', chr(63)) AS jsonb);
EXCEPTION WHEN data_exception OR program_limit_exceeded THEN
  RETURN NULL;
END
$$;

CREATE FUNCTION as_number(item jsonb) RETURNS numeric LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
  SELECT CASE WHEN jsonb_typeof(item) = 'number' THEN CAST(item AS numeric) END
$$;

-- A part whose serial number another station has measured under the same plan is a recheck.
CREATE VIEW judged AS
  SELECT as_time(r.time) AS time, r.station, r.seq, r.plan, r.part, r.revision, r.lot, r.serial,
         as_json(r.tags) AS tags,
         CASE WHEN r.serial IS NOT NULL AND EXISTS (
                SELECT 1 FROM results o
                WHERE o.serial = r.serial AND o.plan || '' = r.plan AND o.voided = 0
                  AND o.station <> r.station AND (o.time + 0, o.event) < (r.time, r.event))
              THEN 'recheck' ELSE r.kind END AS kind,
         r.disposition, r.disposition = 'accept' AS good, r.event
  FROM results r WHERE r.voided = 0;

CREATE VIEW parts AS
  SELECT time, station, seq, plan, part, revision, lot, serial, tags, disposition, good, event
  FROM judged WHERE kind = 'production';

-- 0.1.0 wrote millimetres only, and named the drawing's unit.
CREATE VIEW sizes AS
  SELECT p.time, p.station, p.seq, p.plan, p.part, p.revision, p.lot, p.serial, p.tags,
         f ->> 'name' AS feature,
         coalesce(as_number(f -> 'value'), as_number(f -> 'value_mm') / old.mm) AS value,
         coalesce(as_number(f -> 'min'), as_number(f -> 'min_mm') / old.mm) AS min,
         coalesce(as_number(f -> 'max'), as_number(f -> 'max_mm') / old.mm) AS max,
         coalesce(f ->> 'display_unit', f ->> 'unit') AS unit,
         as_number(f -> 'value_mm') AS value_mm,
         as_number(f -> 'min_mm') AS min_mm,
         as_number(f -> 'max_mm') AS max_mm,
         f ->> 'status' AS status, f ->> 'disposition' = 'accept' AS good, p.event
  FROM parts p
  JOIN events e ON e.number = p.event
  CROSS JOIN LATERAL jsonb_path_query(as_json(e.json), '$.features[*]') AS f
  CROSS JOIN LATERAL (SELECT CASE f ->> 'unit' WHEN 'in' THEN 25.4 ELSE 1 END AS mm) AS old;

CREATE VIEW station_events AS
  SELECT as_time(time) AS time, station, type, as_json(json) ->> 'message' AS message,
         as_json(json) AS details, number AS event
  FROM events WHERE type <> 'result';

CREATE VIEW open_alarms AS
  SELECT as_time(time) AS time, station, code, message FROM alarms WHERE cleared IS NULL;
