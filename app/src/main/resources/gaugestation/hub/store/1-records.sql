-- For the commands that read the hub's records: all plans or a lot in order of time, and an event's place.
CREATE INDEX results_in_time ON results (time, event);
CREATE INDEX results_by_lot ON results (lot, time, event) WHERE lot IS NOT NULL;
CREATE INDEX links_by_event ON links (event);

-- An index to the events of the type "disposition". One can arrive before its result.
CREATE TABLE decisions (
  result_id TEXT NOT NULL,
  event     BIGINT NOT NULL,
  PRIMARY KEY (result_id, event)
);

-- For following the branches that a station's restores left behind.
CREATE INDEX former_links_in_order ON former_links (station, position);
CREATE INDEX former_links_by_event ON former_links (event);
