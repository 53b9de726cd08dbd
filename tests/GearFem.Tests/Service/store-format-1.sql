-- A store as format 1 writes it. Users have such files, so this one is never edited: a later format adds a file of its own.
CREATE TABLE gearfem_store (format BIGINT NOT NULL, last_job BIGINT NOT NULL);
CREATE TABLE gearfem_jobs (
    id TEXT PRIMARY KEY, number BIGINT NOT NULL UNIQUE, name TEXT NOT NULL, case_file TEXT NOT NULL, status TEXT NOT NULL,
    progress TEXT, verdict TEXT, error TEXT, created BIGINT NOT NULL, started BIGINT, finished BIGINT,
    attempts BIGINT NOT NULL DEFAULT 0, losses BIGINT NOT NULL DEFAULT 0, beats BIGINT NOT NULL DEFAULT 0);
CREATE INDEX gearfem_jobs_status ON gearfem_jobs (status);
CREATE TABLE gearfem_files (
    job TEXT NOT NULL, kind TEXT NOT NULL, name TEXT NOT NULL, part BIGINT NOT NULL, content BYTEA NOT NULL,
    PRIMARY KEY (job, kind, name, part));
INSERT INTO gearfem_store VALUES (1, 3);
INSERT INTO gearfem_jobs VALUES
    ('11111111111111111111111111111111', 1, 'Done', 'case.yaml', 'succeeded', NULL, 'pass', NULL, 1767225600000, 1767225601000, 1767225602000, 1, 0, 2),
    ('22222222222222222222222222222222', 2, 'Wrong', 'case.yaml', 'failed', NULL, NULL,
        '{"kind":"input","detail":"a.msh:7: cut short.","problems":[{"file":"a.msh","line":7,"column":null,"message":"cut short."}]}',
        1767225600000, 1767225601000, 1767225602000, 1, 0, 2),
    ('33333333333333333333333333333333', 3, 'Waiting', 'case.yaml', 'queued', NULL, NULL, NULL, 1767225600000, NULL, NULL, 0, 0, 0);
INSERT INTO gearfem_files VALUES
    ('11111111111111111111111111111111', 'result', 'results.json', 0, CAST('{"verdict": ' AS BLOB)),
    ('11111111111111111111111111111111', 'result', 'results.json', 1, CAST('"pass"}' AS BLOB)),
    ('33333333333333333333333333333333', 'input', 'case.yaml', 0, CAST('{gearfem: 1, housing: {frequencies: [500]}}' AS BLOB));
