-- Text columns are twice as wide as the feed's limits: H2 counts UTF-16 units, and lower-casing
-- can lengthen a key. Times are epoch milliseconds.

CREATE TABLE students_union (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  slug VARCHAR(63) NOT NULL,
  name VARCHAR(510) NOT NULL,
  time_zone VARCHAR(64) NOT NULL,
  run_at VARCHAR(8) NOT NULL,
  id_pattern VARCHAR(255) NOT NULL,
  library_card_pattern VARCHAR(255) NOT NULL,
  allowed_addresses VARCHAR(8000) NOT NULL,
  limit_students INT NOT NULL,
  limit_programmes INT NOT NULL,
  limit_reset_seconds INT NOT NULL,
  limit_other INT NOT NULL,
  CONSTRAINT union_slug UNIQUE (slug)
) ${table_options};

CREATE TABLE union_domain (
  host VARCHAR(253) PRIMARY KEY,
  union_id BIGINT NOT NULL,
  sort_order INT NOT NULL,
  FOREIGN KEY (union_id) REFERENCES students_union (id)
) ${table_options};

CREATE TABLE register_lock (
  union_id BIGINT PRIMARY KEY,
  FOREIGN KEY (union_id) REFERENCES students_union (id)
) ${table_options};

CREATE TABLE account (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  email VARCHAR(508) NOT NULL,
  email_key VARCHAR(508) NOT NULL,
  password_hash VARCHAR(255),
  permissions VARCHAR(255) NOT NULL,
  CONSTRAINT account_email UNIQUE (union_id, email_key),
  FOREIGN KEY (union_id) REFERENCES students_union (id)
) ${table_options};

CREATE TABLE developer (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  app_id VARCHAR(100) NOT NULL,
  sealed_password VARCHAR(1100) NOT NULL,
  rights VARCHAR(255) NOT NULL,
  revoked BOOLEAN NOT NULL,
  CONSTRAINT developer_app_id UNIQUE (union_id, app_id),
  FOREIGN KEY (union_id) REFERENCES students_union (id)
) ${table_options};

CREATE TABLE api_token (
  token_hash VARCHAR(64) PRIMARY KEY,
  union_id BIGINT NOT NULL,
  account_id BIGINT NOT NULL,
  developer_id BIGINT NOT NULL,
  expires_at BIGINT NOT NULL,
  FOREIGN KEY (account_id) REFERENCES account (id) ON DELETE CASCADE,
  FOREIGN KEY (developer_id) REFERENCES developer (id)
) ${table_options};

CREATE TABLE failed_attempt (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  subject_hash VARCHAR(64) NOT NULL,
  failed_at BIGINT NOT NULL
) ${table_options};
CREATE INDEX failed_attempt_subject ON failed_attempt (subject_hash, union_id);

CREATE TABLE rate_count (
  union_id BIGINT NOT NULL,
  developer_id BIGINT NOT NULL,
  allowance VARCHAR(20) NOT NULL,
  used INT NOT NULL,
  resets_at BIGINT NOT NULL,
  PRIMARY KEY (developer_id, allowance),
  FOREIGN KEY (developer_id) REFERENCES developer (id)
) ${table_options};

CREATE TABLE api_call (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  called_at BIGINT NOT NULL,
  request_id VARCHAR(36) NOT NULL,
  address VARCHAR(45) NOT NULL,
  developer_id BIGINT,
  operation VARCHAR(240) NOT NULL,
  status INT NOT NULL,
  cause VARCHAR(1000)
) ${table_options};
CREATE INDEX api_call_latest ON api_call (union_id, id);
CREATE INDEX api_call_age ON api_call (called_at);

CREATE TABLE feed_import (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  kind VARCHAR(20) NOT NULL,
  channel VARCHAR(20) NOT NULL,
  status VARCHAR(20) NOT NULL,
  developer_id BIGINT,
  account_id BIGINT,
  received_at BIGINT NOT NULL,
  started_at BIGINT,
  finished_at BIGINT,
  column_names ${long_text} NOT NULL,
  rows_waiting INT NOT NULL,
  rows_created INT NOT NULL,
  rows_updated INT NOT NULL,
  rows_unchanged INT NOT NULL,
  rows_deleted INT NOT NULL,
  rows_rejected INT NOT NULL,
  notices ${long_text} NOT NULL,
  FOREIGN KEY (union_id) REFERENCES students_union (id)
) ${table_options};

CREATE TABLE rejected_row (
  import_id BIGINT NOT NULL,
  line INT NOT NULL,
  union_id BIGINT NOT NULL,
  id_key VARCHAR(200),
  email_key VARCHAR(508),
  rejected_at BIGINT NOT NULL,
  cells ${long_text} NOT NULL,
  errors ${long_text} NOT NULL,
  PRIMARY KEY (import_id, line)
) ${table_options};
CREATE INDEX rejected_row_id ON rejected_row (id_key);
CREATE INDEX rejected_row_email ON rejected_row (email_key);
CREATE INDEX rejected_row_age ON rejected_row (rejected_at);

CREATE TABLE record_change (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  kind VARCHAR(20) NOT NULL,
  subject BIGINT NOT NULL,
  import_id BIGINT NOT NULL,
  changed_at BIGINT NOT NULL,
  action VARCHAR(20) NOT NULL,
  differences ${long_text} NOT NULL
) ${table_options};
CREATE INDEX record_change_subject ON record_change (subject);
CREATE INDEX record_change_import ON record_change (import_id);

CREATE SEQUENCE programme_number START WITH 1 INCREMENT BY 100 NOCACHE;

CREATE TABLE programme (
  programme_number BIGINT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  id_key VARCHAR(200) NOT NULL,
  id VARCHAR(200) NOT NULL,
  programme_name VARCHAR(510) NOT NULL,
  jacs_code VARCHAR(6),
  school_name VARCHAR(510),
  faculty_name VARCHAR(510),
  study_type VARCHAR(3),
  active BOOLEAN NOT NULL,
  CONSTRAINT programme_id UNIQUE (id_key, union_id),
  FOREIGN KEY (union_id) REFERENCES students_union (id)
) ${table_options};

CREATE SEQUENCE student_uid START WITH 1 INCREMENT BY 100 NOCACHE;

-- Each unique key leads with its value, because H2 takes an IN list only on an index's first column.
CREATE TABLE student (
  uid BIGINT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  state VARCHAR(10) NOT NULL,
  updated_at BIGINT NOT NULL,
  last_file_id BIGINT NOT NULL,
  id VARCHAR(200),
  forename VARCHAR(510),
  surname VARCHAR(510),
  dob DATE,
  gender VARCHAR(1),
  institution_email VARCHAR(508),
  nationality VARCHAR(2),
  domicile_country VARCHAR(2),
  fee_status VARCHAR(2),
  hall_of_residence VARCHAR(510),
  programme_id VARCHAR(200),
  study_type VARCHAR(3),
  programme_level INT,
  start_date DATE,
  end_date DATE,
  alternate_email_address VARCHAR(508),
  library_card VARCHAR(200),
  department VARCHAR(510),
  erasmus VARCHAR(1),
  ethnicity VARCHAR(510),
  finalist VARCHAR(1),
  mode_of_study VARCHAR(9),
  placement VARCHAR(1),
  address VARCHAR(2000),
  postcode VARCHAR(9),
  additional_identities ${long_text},
  id_key VARCHAR(200),
  email_key VARCHAR(508),
  alternate_email_key VARCHAR(508),
  card_key VARCHAR(200),
  programme_key VARCHAR(200),
  name_key VARCHAR(1100),
  CONSTRAINT student_id UNIQUE (id_key, union_id),
  CONSTRAINT student_email UNIQUE (email_key, union_id),
  CONSTRAINT student_alternate_email UNIQUE (alternate_email_key, union_id),
  CONSTRAINT student_card UNIQUE (card_key, union_id),
  FOREIGN KEY (union_id) REFERENCES students_union (id)
) ${table_options};

CREATE TABLE student_identity (
  identity_key VARCHAR(64) NOT NULL,
  union_id BIGINT NOT NULL,
  uid BIGINT NOT NULL,
  PRIMARY KEY (identity_key, union_id),
  FOREIGN KEY (uid) REFERENCES student (uid)
) ${table_options};

CREATE TABLE user_group (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  name VARCHAR(510) NOT NULL,
  basis VARCHAR(20) NOT NULL,
  programme_key VARCHAR(200),
  CONSTRAINT user_group_programme UNIQUE (programme_key, union_id),
  FOREIGN KEY (union_id) REFERENCES students_union (id)
) ${table_options};
