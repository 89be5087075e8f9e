-- Whom each batch of an upload spoke of, and in which fields, whether or not anything changed.
CREATE TABLE mention (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  import_id BIGINT NOT NULL,
  lowest BIGINT NOT NULL,
  highest BIGINT NOT NULL,
  field_names ${long_text} NOT NULL,
  subjects ${long_text} NOT NULL
) ${table_options};
CREATE INDEX mention_import ON mention (import_id);

-- A delete that found nobody, while an earlier file that may add them was still waiting.
CREATE TABLE unmatched_delete (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  import_id BIGINT NOT NULL,
  id_key VARCHAR(200),
  email_key VARCHAR(508)
) ${table_options};
CREATE INDEX unmatched_delete_id ON unmatched_delete (id_key);
CREATE INDEX unmatched_delete_email ON unmatched_delete (email_key);

-- The ids and addresses in students' histories, by which those histories can be found.
CREATE TABLE former_key (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  uid BIGINT NOT NULL,
  import_id BIGINT NOT NULL,
  field_name VARCHAR(30) NOT NULL,
  match_key VARCHAR(508) NOT NULL
) ${table_options};
CREATE INDEX former_key_match ON former_key (match_key);
CREATE INDEX former_key_student ON former_key (uid);

ALTER TABLE feed_import ADD COLUMN removals_allowed INT;
ALTER TABLE feed_import ADD COLUMN removals_earlier INT DEFAULT 0 NOT NULL;
ALTER TABLE feed_import ADD COLUMN students_moved INT DEFAULT 0 NOT NULL;
ALTER TABLE feed_import ADD COLUMN file_ending VARCHAR(20) DEFAULT 'WHOLE' NOT NULL;
UPDATE feed_import SET removals_feared = rows_deleted + missing_deleted
  WHERE channel = 'FILE' AND kind = 'STUDENTS' AND status IN ('DONE', 'FAILED') AND removals_feared = 0;
UPDATE feed_import SET removals_allowed = removals_feared
  WHERE status = 'WAITING' AND removals_confirmed = TRUE AND removals_feared > 0;

ALTER TABLE account ADD COLUMN former_uid BIGINT;
CREATE INDEX account_former_student ON account (former_uid);

ALTER TABLE audit_entry ADD COLUMN actor_app_id VARCHAR(100);
