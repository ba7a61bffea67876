-- Every event of every station, once, as the station published it.
-- The number is the order of arrival. Times are milliseconds since 1970.
CREATE TABLE events (
  number  BIGINT PRIMARY KEY,
  id      TEXT NOT NULL UNIQUE,
  station TEXT NOT NULL,
  type    TEXT NOT NULL,
  time    BIGINT NOT NULL,
  json    TEXT NOT NULL
);
CREATE INDEX events_by_type ON events (type, station, number) WHERE type <> 'result';

-- Any further text under an event's id: one from before it was put back with a new number, or one
-- that was changed at the station.
CREATE TABLE other_texts (
  event  BIGINT NOT NULL,
  sha256 TEXT NOT NULL,
  json   TEXT NOT NULL,
  PRIMARY KEY (event, sha256)
);

-- Each station's hash chain. Beyond stations.confirmed it is only the order in which events came.
CREATE TABLE links (
  station  TEXT NOT NULL,
  position BIGINT NOT NULL,
  event    BIGINT NOT NULL,
  hash     TEXT NOT NULL,
  PRIMARY KEY (station, position)
) /* WITHOUT ROWID */;

-- Links that a station no longer has, as after a restore. Those of one parting share its time.
CREATE TABLE former_links (
  station  TEXT NOT NULL,
  hash     TEXT NOT NULL,
  position BIGINT NOT NULL,
  event    BIGINT NOT NULL,
  parted   BIGINT NOT NULL,
  PRIMARY KEY (station, hash)
);

-- Running values, as StationRow describes them.
CREATE TABLE stations (
  station   TEXT PRIMARY KEY,
  confirmed BIGINT NOT NULL,
  parted_at BIGINT NOT NULL,
  events    BIGINT NOT NULL,
  results   BIGINT NOT NULL,
  last_seq  BIGINT NOT NULL,
  status    TEXT
);

-- An index to the result events. After a restore, a station's seq can stand here twice.
-- The serial is in the form that serial numbers are compared in, and tags is a JSON object.
CREATE TABLE results (
  event       BIGINT PRIMARY KEY,
  station     TEXT NOT NULL,
  seq         BIGINT NOT NULL,
  time        BIGINT NOT NULL,
  plan        TEXT NOT NULL,
  part        TEXT NOT NULL,
  revision    TEXT,
  lot         TEXT,
  serial      TEXT,
  tags        TEXT NOT NULL,
  kind        TEXT NOT NULL,
  disposition TEXT NOT NULL,
  voided      BIGINT NOT NULL
);
CREATE INDEX results_by_seq ON results (station, seq);
CREATE INDEX results_by_time ON results (plan, time, event);
CREATE INDEX results_by_serial ON results (serial) WHERE serial IS NOT NULL;

-- Each seq that has stood in results twice, so that finding them needs no pass over all results.
CREATE TABLE repeated_seqs (
  station TEXT NOT NULL,
  seq     BIGINT NOT NULL,
  PRIMARY KEY (station, seq)
);

-- A void can arrive before its result.
CREATE TABLE voids (
  result_id TEXT NOT NULL,
  event     BIGINT NOT NULL,
  PRIMARY KEY (result_id, event)
);

-- The subject keeps one finding from being raised again once it is cleared.
CREATE TABLE alarms (
  station        TEXT NOT NULL,
  code           TEXT NOT NULL,
  subject        TEXT NOT NULL,
  time           BIGINT NOT NULL,
  message        TEXT NOT NULL,
  cleared        BIGINT,
  cleared_by     TEXT,
  cleared_reason TEXT,
  PRIMARY KEY (station, code, subject)
);
