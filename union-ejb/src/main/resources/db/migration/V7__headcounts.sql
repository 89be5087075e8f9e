-- How many students share each state and end date, so that a page need not count the register.
CREATE TABLE headcount (
  union_id BIGINT NOT NULL,
  state VARCHAR(10) NOT NULL,
  end_date DATE NOT NULL,
  students BIGINT NOT NULL,
  PRIMARY KEY (union_id, state, end_date)
) ${table_options};

INSERT INTO headcount (union_id, state, end_date, students)
SELECT union_id, state, end_date, COUNT(*) FROM student WHERE state <> 'ERASED' GROUP BY union_id, state, end_date;

-- A daily REST feed adds an import and a call for every 100 students.
CREATE INDEX feed_import_latest ON feed_import (union_id, id);
CREATE INDEX feed_import_by_time ON feed_import (union_id, finished_at);
CREATE INDEX feed_import_by_channel ON feed_import (union_id, channel, finished_at);
CREATE INDEX api_call_by_status ON api_call (union_id, status);

-- A block of uids then serves ten requests.
ALTER SEQUENCE student_uid INCREMENT BY 1000;
