-- The board's running totals. They follow from the events alone, and no other program should read
-- them. hub.board.TallyKey explains label, grain and stream.
CREATE TABLE tallies (
  label    BIGINT NOT NULL,
  grain    BIGINT NOT NULL,
  start    BIGINT NOT NULL,
  stream   BIGINT NOT NULL,
  station  TEXT NOT NULL,
  part     TEXT NOT NULL,
  plan     TEXT NOT NULL,
  revision TEXT NOT NULL,
  marks    TEXT NOT NULL,
  counts   BYTEA NOT NULL,
  sizes    BYTEA NOT NULL,
  PRIMARY KEY (label, grain, start, stream)
) /* WITHOUT ROWID */;

-- What each transaction has changed, until it is folded into the tallies.
CREATE TABLE tally_changes (
  number  BIGINT PRIMARY KEY,
  changes BYTEA NOT NULL
);

-- The time zone in which the tallies' days begin: that of the hub's first run.
CREATE TABLE tally_zone (zone TEXT NOT NULL);
