ALTER TABLE feed_import ADD COLUMN dry_run BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE feed_import ADD COLUMN is_snapshot BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE feed_import ADD COLUMN removals_confirmed BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE feed_import ADD COLUMN removals_feared INT DEFAULT 0 NOT NULL;
ALTER TABLE feed_import ADD COLUMN missing_deleted INT DEFAULT 0 NOT NULL;
ALTER TABLE feed_import ADD COLUMN preview_of BIGINT;
ALTER TABLE feed_import ADD COLUMN undone_by BIGINT;
CREATE INDEX feed_import_finished ON feed_import (finished_at);

ALTER TABLE waiting_row ADD COLUMN intent VARCHAR(10) DEFAULT 'STORE' NOT NULL;

CREATE TABLE undo_skip (
  import_id BIGINT NOT NULL,
  subject BIGINT NOT NULL,
  union_id BIGINT NOT NULL,
  reason VARCHAR(20) NOT NULL,
  PRIMARY KEY (import_id, subject)
) ${table_options};

CREATE TABLE safeguards (
  union_id BIGINT PRIMARY KEY,
  hold_percent INT NOT NULL,
  hold_people INT NOT NULL,
  quiet_days INT NOT NULL,
  retention_months INT NOT NULL,
  retention_applied_at BIGINT NOT NULL,
  FOREIGN KEY (union_id) REFERENCES students_union (id)
) ${table_options};

CREATE TABLE alert (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  kind VARCHAR(20) NOT NULL,
  import_id BIGINT,
  raised_at BIGINT NOT NULL,
  message VARCHAR(1000) NOT NULL,
  dismissed BOOLEAN NOT NULL,
  mail_due_at BIGINT,
  FOREIGN KEY (union_id) REFERENCES students_union (id)
) ${table_options};
CREATE INDEX alert_mail ON alert (mail_due_at);
