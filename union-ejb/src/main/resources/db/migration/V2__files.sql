CREATE TABLE file_job (
  import_id BIGINT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  run_now BOOLEAN DEFAULT FALSE NOT NULL,
  claim VARCHAR(36),
  lease_until BIGINT DEFAULT 0 NOT NULL,
  attempts INT DEFAULT 0 NOT NULL,
  FOREIGN KEY (import_id) REFERENCES feed_import (id)
) ${table_options};
CREATE INDEX file_job_union ON file_job (union_id);

CREATE TABLE waiting_row (
  import_id BIGINT NOT NULL,
  line INT NOT NULL,
  union_id BIGINT NOT NULL,
  id_key VARCHAR(200),
  email_key VARCHAR(508),
  cells ${long_text} NOT NULL,
  PRIMARY KEY (import_id, line)
) ${table_options};
CREATE INDEX waiting_row_id ON waiting_row (id_key);
CREATE INDEX waiting_row_email ON waiting_row (email_key);
