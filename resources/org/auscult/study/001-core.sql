-- Tables are singular and internal. The plural views are what other programs may rely on.
-- Times are whole microseconds. IDs are never reused, because undo puts rows back under their old ID.

CREATE TABLE setting (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL UNIQUE,
  value TEXT NOT NULL
) STRICT;
INSERT INTO setting (name, value) VALUES ('study.id', lower(hex(randomblob(16))));

CREATE TABLE label (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL UNIQUE,
  family TEXT NOT NULL,
  colour TEXT NOT NULL,
  key TEXT NOT NULL
) STRICT;

CREATE TABLE patient (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  code TEXT NOT NULL UNIQUE,
  age_years REAL,
  sex TEXT,
  height_cm REAL,
  weight_kg REAL,
  stated_bmi REAL,
  diagnosis TEXT NOT NULL,
  notes TEXT NOT NULL
) STRICT;

CREATE TABLE recording (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL UNIQUE,
  sha256 TEXT NOT NULL,
  extension TEXT NOT NULL,
  sample_rate INTEGER NOT NULL,
  channels INTEGER NOT NULL,
  frames INTEGER NOT NULL,
  channel INTEGER NOT NULL CHECK (channel >= 0 AND channel < channels),
  patient_id INTEGER REFERENCES patient,
  visit TEXT NOT NULL,
  site TEXT NOT NULL,
  device TEXT NOT NULL,
  notes TEXT NOT NULL,
  simulated INTEGER NOT NULL,
  removed INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX recording_by_hash ON recording (sha256);
CREATE INDEX recording_by_patient ON recording (patient_id);

CREATE TABLE rater (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL UNIQUE
) STRICT;
INSERT INTO rater (id, name) VALUES (0, 'gold');

CREATE TABLE review (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  recording_id INTEGER NOT NULL REFERENCES recording,
  rater_id INTEGER NOT NULL REFERENCES rater,
  round INTEGER NOT NULL,
  state TEXT NOT NULL,
  reason TEXT NOT NULL,
  verdicts TEXT NOT NULL,
  assisted INTEGER NOT NULL,
  UNIQUE (recording_id, rater_id, round)
) STRICT;
CREATE INDEX review_by_rater ON review (rater_id);

-- recording_id is no foreign key: a run outlives an undone import, so that redo finds its proposals again.
-- A run that a rater has decided on is kept when a newer one replaces it, for the same reason.
CREATE TABLE detector_run (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  recording_id INTEGER NOT NULL,
  channel INTEGER NOT NULL,
  detector TEXT NOT NULL,
  version TEXT NOT NULL,
  parameters TEXT NOT NULL,
  families TEXT NOT NULL,
  made_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')),
  decided_on INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX detector_run_by_recording ON detector_run (recording_id, detector);

CREATE TABLE proposal (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  run_id INTEGER NOT NULL REFERENCES detector_run ON DELETE CASCADE,
  label TEXT NOT NULL,
  family TEXT NOT NULL,
  start_us INTEGER NOT NULL,
  end_us INTEGER NOT NULL CHECK (end_us >= start_us),
  low_hz REAL,
  high_hz REAL,
  scope TEXT NOT NULL,
  crackles TEXT,
  tracks TEXT,
  score REAL NOT NULL
) STRICT;
CREATE INDEX proposal_by_run ON proposal (run_id);

CREATE TABLE annotation (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  review_id INTEGER NOT NULL REFERENCES review,
  label TEXT NOT NULL,
  family TEXT NOT NULL,
  start_us INTEGER NOT NULL,
  end_us INTEGER NOT NULL CHECK (end_us >= start_us),
  low_hz REAL,
  high_hz REAL,
  scope TEXT NOT NULL,
  crackles TEXT,
  tracks TEXT,
  origin TEXT NOT NULL,
  proposal_id INTEGER REFERENCES proposal,
  note TEXT NOT NULL,
  confidence TEXT
) STRICT;
CREATE INDEX annotation_by_review ON annotation (review_id);
CREATE INDEX annotation_by_proposal ON annotation (proposal_id) WHERE proposal_id IS NOT NULL;

CREATE TABLE decision (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  review_id INTEGER NOT NULL REFERENCES review,
  proposal_id INTEGER NOT NULL REFERENCES proposal,
  accepted INTEGER NOT NULL,
  UNIQUE (review_id, proposal_id)
) STRICT;
CREATE INDEX decision_by_proposal ON decision (proposal_id);

CREATE TABLE settlement (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  annotation_id INTEGER NOT NULL UNIQUE REFERENCES annotation ON DELETE CASCADE,
  settled_by TEXT NOT NULL,
  rule TEXT NOT NULL,
  sources TEXT NOT NULL
) STRICT;

-- Rows of one batch are undone together. An undo or redo names the batch that it reverts.
CREATE TABLE history (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  made_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')),
  rater_id INTEGER,
  kind TEXT NOT NULL CHECK (kind IN ('edit', 'undo', 'redo')),
  description TEXT NOT NULL,
  recording_id INTEGER,
  batch TEXT NOT NULL,
  reverts TEXT
) STRICT;
CREATE INDEX history_by_rater ON history (rater_id, kind);
CREATE INDEX history_by_batch ON history (batch);
CREATE INDEX history_by_reverted ON history (reverts) WHERE reverts IS NOT NULL;

-- A row as JSON: an insert has neither image, a delete has before, an update has both.
CREATE TABLE history_change (
  id INTEGER PRIMARY KEY,
  history_id INTEGER NOT NULL REFERENCES history ON DELETE CASCADE,
  table_name TEXT NOT NULL,
  row_id INTEGER NOT NULL,
  before TEXT,
  after TEXT
) STRICT;
CREATE INDEX history_change_by_edit ON history_change (history_id);

CREATE VIEW recordings AS
SELECT r.name AS recording, p.code AS patient, p.age_years, p.sex, p.height_cm, p.weight_kg,
       coalesce(p.weight_kg * 1e4 / (p.height_cm * p.height_cm), p.stated_bmi) AS bmi, p.diagnosis,
       r.visit, r.site, r.device, r.simulated, r.sample_rate, r.channel + 1 AS channel,
       1.0 * r.frames / r.sample_rate AS duration, 'audio/' || r.sha256 || '.' || r.extension AS file
FROM recording r LEFT JOIN patient p ON p.id = r.patient_id
WHERE NOT r.removed;

CREATE VIEW reviews AS
SELECT r.name AS recording, w.name AS rater, v.round, v.state, v.reason, v.verdicts, v.assisted
FROM review v JOIN recording r ON r.id = v.recording_id JOIN rater w ON w.id = v.rater_id
WHERE NOT r.removed;

CREATE VIEW annotations AS
SELECT a.id, r.name AS recording, w.name AS rater, v.round, v.state AS review_state, a.label, a.family,
       a.start_us / 1e6 AS start, a.end_us / 1e6 AS "end", a.low_hz, a.high_hz, a.scope,
       json_array_length(a.crackles) AS crackles, a.origin, a.proposal_id, a.note, a.confidence
FROM annotation a JOIN review v ON v.id = a.review_id
JOIN recording r ON r.id = v.recording_id JOIN rater w ON w.id = v.rater_id
WHERE NOT r.removed AND w.id <> 0;

CREATE VIEW gold_annotations AS
SELECT a.id, r.name AS recording, v.state AS review_state, a.label, a.family,
       a.start_us / 1e6 AS start, a.end_us / 1e6 AS "end", a.low_hz, a.high_hz, a.scope,
       json_array_length(a.crackles) AS crackles, a.origin, a.note, a.confidence, s.settled_by, s.rule, s.sources
FROM annotation a JOIN review v ON v.id = a.review_id JOIN recording r ON r.id = v.recording_id
LEFT JOIN settlement s ON s.annotation_id = a.id
WHERE NOT r.removed AND v.rater_id = 0;

CREATE VIEW proposals AS
SELECT p.id, r.name AS recording, d.detector, d.version, d.parameters, p.label, p.family,
       p.start_us / 1e6 AS start, p.end_us / 1e6 AS "end", p.low_hz, p.high_hz, p.score,
       d.id = (SELECT max(id) FROM detector_run WHERE recording_id = d.recording_id AND detector = d.detector) AS latest
FROM proposal p JOIN detector_run d ON d.id = p.run_id JOIN recording r ON r.id = d.recording_id
WHERE NOT r.removed;
