-- Several raters: assignments, blinding, agreement runs, disputes and frozen gold.

-- token is set only in a study that was opened from a pack: it names the item to the coordinator's study.
-- The merged_ columns describe the last work that a merge took in: its fingerprint, the rater's study, its revision.
CREATE TABLE assignment (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  recording_id INTEGER NOT NULL REFERENCES recording ON DELETE CASCADE,
  rater_id INTEGER NOT NULL REFERENCES rater,
  round INTEGER NOT NULL,
  position INTEGER NOT NULL,
  hide_proposals INTEGER NOT NULL,
  hide_patient INTEGER NOT NULL,
  token TEXT UNIQUE,
  merged_print TEXT,
  merged_from TEXT,
  merged_revision INTEGER,
  UNIQUE (recording_id, rater_id, round)
) STRICT;
CREATE INDEX assignment_by_rater ON assignment (rater_id, round);

CREATE TABLE given_breath (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  recording_id INTEGER NOT NULL REFERENCES recording ON DELETE CASCADE,
  start_us INTEGER NOT NULL,
  end_us INTEGER NOT NULL CHECK (end_us > start_us)
) STRICT;
CREATE INDEX given_breath_by_recording ON given_breath (recording_id);

-- What a person has seen cannot be undone, so these two tables are outside the history.
CREATE TABLE exposure (
  recording_id INTEGER NOT NULL,
  rater_id INTEGER NOT NULL,
  seen_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')),
  PRIMARY KEY (recording_id, rater_id)
) STRICT;

CREATE TABLE late_change (
  id INTEGER PRIMARY KEY,
  review_id INTEGER NOT NULL,
  annotation_id INTEGER,
  change TEXT NOT NULL,
  made_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ'))
) STRICT;
CREATE INDEX late_change_by_review ON late_change (review_id);

CREATE TRIGGER late_addition AFTER INSERT ON annotation BEGIN
  INSERT INTO late_change (review_id, annotation_id, change)
  SELECT v.id, NEW.id, 'added' FROM review v JOIN exposure USING (recording_id, rater_id) WHERE v.id = NEW.review_id;
END;
CREATE TRIGGER late_amendment AFTER UPDATE ON annotation
WHEN (OLD.label, OLD.start_us, OLD.end_us, OLD.scope, OLD.crackles, OLD.confidence)
  IS NOT (NEW.label, NEW.start_us, NEW.end_us, NEW.scope, NEW.crackles, NEW.confidence) BEGIN
  INSERT INTO late_change (review_id, annotation_id, change)
  SELECT v.id, NEW.id, 'changed' FROM review v JOIN exposure USING (recording_id, rater_id) WHERE v.id = NEW.review_id;
END;
CREATE TRIGGER late_deletion AFTER DELETE ON annotation BEGIN
  INSERT INTO late_change (review_id, annotation_id, change)
  SELECT v.id, OLD.id, 'deleted' FROM review v JOIN exposure USING (recording_id, rater_id) WHERE v.id = OLD.review_id;
END;
CREATE TRIGGER late_review AFTER INSERT ON review BEGIN
  INSERT INTO late_change (review_id, change)
  SELECT NEW.id, 'begun' FROM exposure WHERE recording_id = NEW.recording_id AND rater_id = NEW.rater_id;
END;
CREATE TRIGGER late_verdict AFTER UPDATE ON review WHEN OLD.verdicts <> NEW.verdicts BEGIN
  INSERT INTO late_change (review_id, change)
  SELECT NEW.id, 'verdict' FROM exposure WHERE recording_id = NEW.recording_id AND rater_id = NEW.rater_id;
END;

CREATE TABLE agreement_run (
  id INTEGER PRIMARY KEY,
  made_at TEXT NOT NULL,
  parameters TEXT NOT NULL,
  fingerprint TEXT NOT NULL,
  revision INTEGER NOT NULL,
  unit TEXT NOT NULL,
  raters TEXT NOT NULL,
  recordings INTEGER NOT NULL,
  patients INTEGER NOT NULL,
  complete INTEGER NOT NULL,
  blind_reviews INTEGER NOT NULL,
  assisted_reviews INTEGER NOT NULL,
  revised_reviews INTEGER NOT NULL,
  unfinished_reviews INTEGER NOT NULL,
  unusable_reviews INTEGER NOT NULL,
  simulated_recordings INTEGER NOT NULL,
  mixed_scopes INTEGER NOT NULL,
  methods TEXT NOT NULL
) STRICT;

CREATE TABLE agreement_figure (
  id INTEGER PRIMARY KEY,
  run_id INTEGER NOT NULL REFERENCES agreement_run ON DELETE CASCADE,
  comparison TEXT NOT NULL,
  first TEXT NOT NULL,
  second TEXT NOT NULL,
  family TEXT NOT NULL,
  label TEXT NOT NULL,
  unit TEXT NOT NULL,
  statistic TEXT NOT NULL,
  n INTEGER NOT NULL,
  value REAL,
  low REAL,
  high REAL,
  reason TEXT NOT NULL
) STRICT;
CREATE INDEX agreement_figure_by_run ON agreement_figure (run_id);

-- sources_print and gold_print tell whether the reviews, or the gold, have changed since the rule was applied.
CREATE TABLE gold_draft (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  recording_id INTEGER NOT NULL UNIQUE REFERENCES recording ON DELETE CASCADE,
  rule TEXT NOT NULL,
  sources_print TEXT NOT NULL,
  gold_print TEXT NOT NULL
) STRICT;

-- annotation_id is the gold annotation that the outcome made, if any.
CREATE TABLE dispute (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  recording_id INTEGER NOT NULL REFERENCES recording ON DELETE CASCADE,
  verdict INTEGER NOT NULL,
  voters INTEGER NOT NULL,
  outcome TEXT,
  settled_by TEXT,
  annotation_id INTEGER
) STRICT;
CREATE INDEX dispute_by_recording ON dispute (recording_id);

-- A copy of a rater's annotation as it was when the dispute arose.
CREATE TABLE dispute_mark (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  dispute_id INTEGER NOT NULL REFERENCES dispute ON DELETE CASCADE,
  rater TEXT NOT NULL,
  annotation_id INTEGER NOT NULL,
  label TEXT NOT NULL,
  family TEXT NOT NULL,
  start_us INTEGER NOT NULL,
  end_us INTEGER NOT NULL,
  low_hz REAL,
  high_hz REAL,
  scope TEXT NOT NULL,
  crackles TEXT,
  tracks TEXT,
  origin TEXT NOT NULL
) STRICT;
CREATE INDEX dispute_mark_by_dispute ON dispute_mark (dispute_id);

-- Frozen gold is a copy that refers to nothing else, and is outside the history.
CREATE TABLE gold_version (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL UNIQUE COLLATE NOCASE,
  frozen_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%SZ')),
  frozen_by TEXT NOT NULL,
  erased_recordings INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE frozen_review (
  id INTEGER PRIMARY KEY,
  version_id INTEGER NOT NULL REFERENCES gold_version,
  recording_id INTEGER NOT NULL,
  recording TEXT NOT NULL,
  sha256 TEXT NOT NULL,
  state TEXT NOT NULL,
  reason TEXT NOT NULL,
  verdicts TEXT NOT NULL,
  UNIQUE (version_id, recording_id)
) STRICT;

CREATE TABLE frozen_annotation (
  id INTEGER PRIMARY KEY,
  review_id INTEGER NOT NULL REFERENCES frozen_review ON DELETE CASCADE,
  label TEXT NOT NULL,
  family TEXT NOT NULL,
  start_us INTEGER NOT NULL,
  end_us INTEGER NOT NULL,
  low_hz REAL,
  high_hz REAL,
  scope TEXT NOT NULL,
  crackles TEXT,
  tracks TEXT,
  origin TEXT NOT NULL,
  note TEXT NOT NULL,
  confidence TEXT,
  settled_by TEXT,
  rule TEXT,
  sources TEXT
) STRICT;
CREATE INDEX frozen_annotation_by_review ON frozen_annotation (review_id);

CREATE TRIGGER frozen_review_stays BEFORE UPDATE ON frozen_review BEGIN
  SELECT RAISE(ABORT, 'frozen gold cannot be changed');
END;
CREATE TRIGGER frozen_annotation_stays BEFORE UPDATE ON frozen_annotation BEGIN
  SELECT RAISE(ABORT, 'frozen gold cannot be changed');
END;
CREATE TRIGGER frozen_annotation_goes_with_its_review BEFORE DELETE ON frozen_annotation
WHEN EXISTS (SELECT 1 FROM frozen_review WHERE id = OLD.review_id) BEGIN
  SELECT RAISE(ABORT, 'frozen gold cannot be changed');
END;
CREATE TRIGGER erasure_marks_frozen_gold AFTER DELETE ON frozen_review BEGIN
  UPDATE gold_version SET erased_recordings = erased_recordings + 1 WHERE id = OLD.version_id;
END;

CREATE VIEW assignments AS
SELECT w.name AS rater, a.position, r.name AS recording, a.round, a.hide_proposals, a.hide_patient,
       coalesce(v.state, 'not-started') AS state
FROM assignment a JOIN recording r ON r.id = a.recording_id JOIN rater w ON w.id = a.rater_id
LEFT JOIN review v ON v.recording_id = a.recording_id AND v.rater_id = a.rater_id AND v.round = a.round
WHERE NOT r.removed;

CREATE VIEW given_breaths AS
SELECT r.name AS recording, b.start_us / 1e6 AS start, b.end_us / 1e6 AS "end"
FROM given_breath b JOIN recording r ON r.id = b.recording_id
WHERE NOT r.removed;

CREATE VIEW late_changes AS
SELECT r.name AS recording, w.name AS rater, v.round, c.change, c.annotation_id, c.made_at
FROM late_change c JOIN review v ON v.id = c.review_id
JOIN recording r ON r.id = v.recording_id JOIN rater w ON w.id = v.rater_id
WHERE NOT r.removed;

CREATE VIEW agreement_runs AS
SELECT id AS run, made_at, parameters, unit, raters, recordings, patients, blind_reviews, assisted_reviews,
       revised_reviews, unfinished_reviews, unusable_reviews, fingerprint, methods,
       id = (SELECT max(id) FROM agreement_run) AS latest,
       revision <> (SELECT coalesce(max(id), 0) FROM history) AS edited_since
FROM agreement_run;

CREATE VIEW agreement_figures AS
SELECT run_id AS run, run_id = (SELECT max(id) FROM agreement_run) AS latest, comparison, first, second, family, label,
       unit, statistic, n, value, low, high, reason
FROM agreement_figure;

CREATE VIEW disputes AS
SELECT d.id, r.name AS recording, min(m.family) AS family, min(m.start_us) / 1e6 AS start, max(m.end_us) / 1e6 AS "end",
       d.verdict, d.voters, json_group_object(m.rater, m.label) AS marks, d.outcome, d.settled_by, d.annotation_id
FROM dispute d JOIN recording r ON r.id = d.recording_id JOIN dispute_mark m ON m.dispute_id = d.id
WHERE NOT r.removed GROUP BY d.id;

CREATE VIEW frozen_reviews AS
SELECT g.name AS version, g.frozen_at, g.frozen_by, g.erased_recordings, v.recording, v.sha256, v.state, v.reason, v.verdicts
FROM frozen_review v JOIN gold_version g ON g.id = v.version_id;

CREATE VIEW frozen_annotations AS
SELECT g.name AS version, v.recording, a.label, a.family, a.start_us / 1e6 AS start, a.end_us / 1e6 AS "end",
       a.low_hz, a.high_hz, a.scope, json_array_length(a.crackles) AS crackles, a.note, a.confidence,
       a.settled_by, a.rule, a.sources
FROM frozen_annotation a JOIN frozen_review v ON v.id = a.review_id JOIN gold_version g ON g.id = v.version_id;
