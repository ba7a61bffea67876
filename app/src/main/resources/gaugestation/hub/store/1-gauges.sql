-- The plant's gauge book is an index to the events. A gauge's key is its id in lower case.

-- The lines of each gauge's log, once, whether they came from their own station or within an event
-- "gauge-learned". Event and place give the order in which they came.
CREATE TABLE gauge_lines (
  gauge   TEXT NOT NULL,
  id      TEXT NOT NULL,
  station TEXT NOT NULL,
  event   BIGINT NOT NULL,
  place   BIGINT NOT NULL,
  json    TEXT NOT NULL,
  PRIMARY KEY (gauge, id)
);
CREATE INDEX gauge_lines_by_arrival ON gauge_lines (event, place);

-- What each station has stored of a gauge. GaugeIndex names the kinds.
CREATE TABLE gauge_events (
  gauge   TEXT NOT NULL,
  kind    BIGINT NOT NULL,
  station TEXT NOT NULL,
  event   BIGINT NOT NULL,
  PRIMARY KEY (gauge, kind, station, event)
) /* WITHOUT ROWID */;
CREATE INDEX gauge_events_unreadable ON gauge_events (station) WHERE kind = 2;

CREATE TABLE gauge_uses (
  gauge   TEXT NOT NULL,
  station TEXT NOT NULL,
  seq     BIGINT NOT NULL,
  event   BIGINT NOT NULL,
  PRIMARY KEY (gauge, station, seq, event)
) /* WITHOUT ROWID */;

-- The rows of gauge_uses counted for each 1,024 results, so that a trace need not count them all.
CREATE TABLE gauge_use_blocks (
  gauge   TEXT NOT NULL,
  station TEXT NOT NULL,
  block   BIGINT NOT NULL,
  uses    BIGINT NOT NULL,
  PRIMARY KEY (gauge, station, block)
) /* WITHOUT ROWID */;

-- Running values, as GaugeCount describes them.
CREATE TABLE gauge_counts (
  gauge    TEXT NOT NULL,
  station  TEXT NOT NULL,
  uses     BIGINT NOT NULL,
  last_seq BIGINT NOT NULL,
  last_id  TEXT NOT NULL,
  naming   BIGINT NOT NULL,
  PRIMARY KEY (gauge, station)
) /* WITHOUT ROWID */;

-- The no-go parts that a disposition has accepted, which a recall must list too.
CREATE TABLE released_results (result_id TEXT PRIMARY KEY);
