-- A stored rule is JSON that names groups by id, so that renaming one changes no rule.

ALTER TABLE user_group ADD COLUMN rule_json ${long_text};

CREATE TABLE user_group_member (
  user_group_id BIGINT NOT NULL,
  uid BIGINT NOT NULL,
  union_id BIGINT NOT NULL,
  PRIMARY KEY (user_group_id, uid),
  FOREIGN KEY (user_group_id) REFERENCES user_group (id) ON DELETE CASCADE,
  FOREIGN KEY (uid) REFERENCES student (uid)
) ${table_options};

CREATE TABLE club (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  name VARCHAR(510) NOT NULL,
  name_key VARCHAR(510) NOT NULL,
  over_18_only BOOLEAN NOT NULL,
  next_of_kin_required BOOLEAN NOT NULL,
  CONSTRAINT club_name UNIQUE (name_key, union_id),
  FOREIGN KEY (union_id) REFERENCES students_union (id)
) ${table_options};

CREATE TABLE membership_type (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  club_id BIGINT NOT NULL,
  name VARCHAR(510) NOT NULL,
  name_key VARCHAR(510) NOT NULL,
  rule_json ${long_text} NOT NULL,
  approval_required BOOLEAN NOT NULL,
  paid BOOLEAN NOT NULL,
  CONSTRAINT membership_type_name UNIQUE (club_id, name_key),
  FOREIGN KEY (club_id) REFERENCES club (id) ON DELETE CASCADE
) ${table_options};

CREATE TABLE membership (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  club_id BIGINT NOT NULL,
  uid BIGINT NOT NULL,
  type_id BIGINT,
  status VARCHAR(30) NOT NULL,
  changed_at BIGINT NOT NULL,
  added_by VARCHAR(508),
  next_of_kin_name VARCHAR(510),
  next_of_kin_relationship VARCHAR(510),
  next_of_kin_address VARCHAR(2000),
  next_of_kin_mobile_no VARCHAR(510),
  next_of_kin_home_no VARCHAR(510),
  next_of_kin_work_no VARCHAR(510),
  CONSTRAINT membership_holder UNIQUE (uid, club_id),
  FOREIGN KEY (club_id) REFERENCES club (id) ON DELETE CASCADE,
  FOREIGN KEY (type_id) REFERENCES membership_type (id) ON DELETE SET NULL,
  FOREIGN KEY (uid) REFERENCES student (uid)
) ${table_options};
CREATE INDEX membership_added_by ON membership (added_by);

CREATE TABLE election (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  name VARCHAR(510) NOT NULL,
  closes_on DATE,
  single_sign_on_required BOOLEAN NOT NULL,
  frozen_at BIGINT,
  roll_sha256 VARCHAR(64),
  roll_voters BIGINT NOT NULL,
  FOREIGN KEY (union_id) REFERENCES students_union (id)
) ${table_options};

-- A course rep's post has a programme, and perhaps a level, so that one join finds all their voters.
CREATE TABLE post (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  election_id BIGINT NOT NULL,
  name VARCHAR(800) NOT NULL,
  rule_json ${long_text} NOT NULL,
  current_students_only BOOLEAN DEFAULT TRUE NOT NULL,
  programme_id VARCHAR(200),
  programme_key VARCHAR(200),
  programme_level INT,
  roll_size BIGINT DEFAULT 0 NOT NULL,
  FOREIGN KEY (election_id) REFERENCES election (id) ON DELETE CASCADE
) ${table_options};
CREATE INDEX post_programme ON post (programme_key, election_id);

-- Nothing but the uid, so that an erasure leaves a roll and its hash as they were.
CREATE TABLE roll_entry (
  post_id BIGINT NOT NULL,
  uid BIGINT NOT NULL,
  union_id BIGINT NOT NULL,
  PRIMARY KEY (post_id, uid),
  FOREIGN KEY (post_id) REFERENCES post (id) ON DELETE CASCADE
) ${table_options};

CREATE TABLE roll_amendment (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  post_id BIGINT NOT NULL,
  uid BIGINT NOT NULL,
  action VARCHAR(10) NOT NULL,
  reason VARCHAR(510),
  made_at BIGINT NOT NULL,
  FOREIGN KEY (post_id) REFERENCES post (id) ON DELETE CASCADE,
  FOREIGN KEY (uid) REFERENCES student (uid)
) ${table_options};

CREATE TABLE union_event (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  name VARCHAR(510) NOT NULL,
  held_on DATE,
  FOREIGN KEY (union_id) REFERENCES students_union (id)
) ${table_options};

CREATE TABLE ticket_type (
  id BIGINT AUTO_INCREMENT PRIMARY KEY,
  union_id BIGINT NOT NULL,
  event_id BIGINT NOT NULL,
  name VARCHAR(510) NOT NULL,
  rule_json ${long_text} NOT NULL,
  guests_allowed BOOLEAN NOT NULL,
  FOREIGN KEY (event_id) REFERENCES union_event (id) ON DELETE CASCADE
) ${table_options};
