-- Each of these counts as a patient of its own, which the methods paragraph must say.
ALTER TABLE agreement_run ADD COLUMN recordings_without_patient INTEGER NOT NULL DEFAULT 0;

DROP VIEW agreement_runs;
CREATE VIEW agreement_runs AS
SELECT id AS run, made_at, parameters, unit, raters, recordings, patients, recordings_without_patient, blind_reviews,
       assisted_reviews, revised_reviews, unfinished_reviews, unusable_reviews, fingerprint, methods,
       id = (SELECT max(id) FROM agreement_run) AS latest,
       revision <> (SELECT coalesce(max(id), 0) FROM history) AS edited_since
FROM agreement_run;
