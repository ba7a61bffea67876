-- Every version of a plan that has gone out, byte for byte, in Base64.
CREATE TABLE plan_files (
  sha256  TEXT PRIMARY KEY,
  content TEXT NOT NULL
);

-- Each plan's last such version. It goes on being sent while the file is broken or half-written.
CREATE TABLE plans (
  name    TEXT PRIMARY KEY,
  sha256  TEXT NOT NULL,
  removed BIGINT NOT NULL
);
