CREATE TABLE shared_sign_in (
  session_hash VARCHAR(64) PRIMARY KEY,
  expires_at BIGINT NOT NULL
) ${table_options};
