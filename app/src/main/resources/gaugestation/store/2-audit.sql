-- Finds the few events that are no results, such as dispositions and changes of a plan.
CREATE INDEX events_by_type ON events (type, position) WHERE type <> 'result';

-- An index to the results that have a serial number, or are no production parts.
-- The serial is in the form that serial numbers are compared in.
CREATE TABLE result_labels (
  seq    INTEGER PRIMARY KEY REFERENCES results,
  kind   TEXT NOT NULL,
  serial TEXT
) STRICT;
CREATE INDEX result_labels_by_serial ON result_labels (serial) WHERE serial IS NOT NULL;

-- Each distinct file of a plan, which results name by its SHA-256.
CREATE TABLE plan_files (
  sha256  TEXT PRIMARY KEY,
  content BLOB NOT NULL
) STRICT;

-- Running values: each plan as it was last used, and the unfinished part that has failed a step.
CREATE TABLE plan_versions (
  plan TEXT PRIMARY KEY,
  json TEXT NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE open_part (
  one  INTEGER PRIMARY KEY CHECK (one = 1),
  json TEXT NOT NULL
) STRICT;

CREATE TRIGGER result_labels_not_changed BEFORE UPDATE ON result_labels
  BEGIN SELECT RAISE(ABORT, 'records are only added'); END;
CREATE TRIGGER result_labels_not_removed BEFORE DELETE ON result_labels
  BEGIN SELECT RAISE(ABORT, 'records are only added'); END;
CREATE TRIGGER plan_files_not_changed BEFORE UPDATE ON plan_files
  BEGIN SELECT RAISE(ABORT, 'records are only added'); END;
CREATE TRIGGER plan_files_not_removed BEFORE DELETE ON plan_files
  BEGIN SELECT RAISE(ABORT, 'records are only added'); END;

-- The hash chain, as docs/reference/verify.md defines it. Each event also has the hash before its
-- own, so that salvage can check it when its neighbour is lost. In the event's own row they cost a
-- press no page.
ALTER TABLE events ADD COLUMN previous BLOB;
ALTER TABLE events ADD COLUMN hash BLOB;

-- The same for the events that format 1 stored, so that the upgrade need not write those again.
CREATE TABLE earlier_links (
  position INTEGER PRIMARY KEY,
  previous BLOB NOT NULL,
  hash     BLOB NOT NULL
) STRICT;

-- A 0.1.0 station that still runs when the file is upgraded would break the chain for good.
CREATE TRIGGER events_are_chained BEFORE INSERT ON events WHEN new.hash IS NULL
  BEGIN SELECT RAISE(FAIL, 'the database was upgraded, so start the station again'); END;
CREATE TRIGGER earlier_links_not_changed BEFORE UPDATE ON earlier_links
  BEGIN SELECT RAISE(ABORT, 'records are only added'); END;
CREATE TRIGGER earlier_links_not_removed BEFORE DELETE ON earlier_links
  BEGIN SELECT RAISE(ABORT, 'records are only added'); END;

-- Running values of a station with hub = true, which the hub sends again if they are lost: each
-- gauge's uses that are not among the results here, and how far the hub's gauge book has come.
CREATE TABLE uses_elsewhere (
  gauge TEXT PRIMARY KEY,
  uses  INTEGER NOT NULL,
  json  TEXT NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE hub_gauges (
  one  INTEGER PRIMARY KEY CHECK (one = 1),
  mark TEXT NOT NULL
) STRICT;
