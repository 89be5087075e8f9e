ALTER TABLE account ADD COLUMN email_verified BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE account ADD COLUMN student_uid BIGINT;
CREATE UNIQUE INDEX account_student ON account (student_uid);
CREATE INDEX account_address ON account (email_key);

CREATE TABLE password_link (
  token_hash VARCHAR(64) PRIMARY KEY,
  union_id BIGINT NOT NULL,
  email VARCHAR(508) NOT NULL,
  email_key VARCHAR(508) NOT NULL,
  sent_at BIGINT NOT NULL,
  expires_at BIGINT NOT NULL,
  FOREIGN KEY (union_id) REFERENCES students_union (id)
) ${table_options};
CREATE INDEX password_link_address ON password_link (email_key);

-- An entry outlives the accounts that it names. Erasure blanks their addresses.
CREATE TABLE audit_entry (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  happened_at BIGINT NOT NULL,
  by_operator BOOLEAN NOT NULL,
  actor_email VARCHAR(508),
  deed VARCHAR(40) NOT NULL,
  subject_email VARCHAR(508),
  detail VARCHAR(2000) NOT NULL,
  FOREIGN KEY (union_id) REFERENCES students_union (id)
) ${table_options};
CREATE INDEX audit_entry_latest ON audit_entry (union_id, id);
CREATE INDEX audit_entry_actor ON audit_entry (actor_email);
CREATE INDEX audit_entry_subject ON audit_entry (subject_email);

CREATE TABLE platform_operator (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  email_key VARCHAR(508) NOT NULL,
  password_hash VARCHAR(255) NOT NULL,
  CONSTRAINT platform_operator_email UNIQUE (email_key)
) ${table_options};

CREATE TABLE operator_link (
  token_hash VARCHAR(64) PRIMARY KEY,
  expires_at BIGINT NOT NULL
) ${table_options};
