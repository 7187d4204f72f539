-- What each recording has been given by imports, so that giving it again adds nothing even after edits.
CREATE TABLE imported (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  recording_id INTEGER NOT NULL REFERENCES recording,
  fingerprint TEXT NOT NULL,
  UNIQUE (recording_id, fingerprint)
) STRICT;
