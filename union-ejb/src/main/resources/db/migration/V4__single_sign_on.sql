CREATE TABLE sso_settings (
  union_id BIGINT PRIMARY KEY,
  stage VARCHAR(10) NOT NULL,
  idp_entity_id VARCHAR(1024) NOT NULL,
  sealed_secret VARCHAR(1100),
  identifier VARCHAR(20) NOT NULL,
  match_by VARCHAR(20) NOT NULL,
  student_id_attribute VARCHAR(255) NOT NULL,
  force_authn BOOLEAN NOT NULL,
  metadata ${long_text} NOT NULL,
  metadata_certificate ${long_text} NOT NULL,
  FOREIGN KEY (union_id) REFERENCES students_union (id)
) ${table_options};

-- An account has an email_key or an sso_key, never both.
ALTER TABLE account MODIFY email_key VARCHAR(508) NULL;
ALTER TABLE account ADD COLUMN sso_key VARCHAR(64);
ALTER TABLE account ADD COLUMN full_name VARCHAR(510);
ALTER TABLE account ADD COLUMN link_provisional BOOLEAN NOT NULL DEFAULT FALSE;
CREATE UNIQUE INDEX account_sso ON account (sso_key, union_id);

-- The addresses and student id that the provider last gave for an account.
CREATE TABLE sso_claim (
  account_id BIGINT NOT NULL,
  union_id BIGINT NOT NULL,
  attribute VARCHAR(20) NOT NULL,
  match_key VARCHAR(508) NOT NULL,
  PRIMARY KEY (account_id, attribute, match_key),
  FOREIGN KEY (account_id) REFERENCES account (id) ON DELETE CASCADE
) ${table_options};
CREATE INDEX sso_claim_match ON sso_claim (match_key);
