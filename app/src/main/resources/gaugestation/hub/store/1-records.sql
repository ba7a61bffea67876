-- For the commands that read the hub's records: all plans in order of time, and an event's place.
CREATE INDEX results_in_time ON results (time, event);
CREATE INDEX links_by_event ON links (event);

-- For following the branches that a station's restores left behind.
CREATE INDEX former_links_in_order ON former_links (station, position);
CREATE INDEX former_links_by_event ON former_links (event);
