INSERT INTO students_union (id, slug, name, time_zone, run_at, id_pattern, library_card_pattern, allowed_addresses,
  limit_students, limit_programmes, limit_reset_seconds, limit_other)
VALUES (1, 'old', 'Old', 'Europe/London', '00:00', '', '', '', 0, 0, 60, 0);
INSERT INTO register_lock (union_id) VALUES (1);
INSERT INTO student (uid, union_id, state, updated_at, last_file_id, id, forename, surname, dob, institution_email,
  end_date, id_key, email_key, name_key)
VALUES
  (1, 1, 'SENT', 0, 0, 'U1', 'Al', 'Li', '2001-04-03', 'u1@fibchester.example', '2099-06-30', 'u1', 'u1@fibchester.example', 'li al'),
  (2, 1, 'SENT', 0, 0, 'U2', 'Bo', 'Li', '2001-04-03', 'u2@fibchester.example', '2099-06-30', 'u2', 'u2@fibchester.example', 'li bo'),
  (3, 1, 'SENT', 0, 0, 'U3', 'Cy', 'Li', '2001-04-03', 'u3@fibchester.example', '2020-06-30', 'u3', 'u3@fibchester.example', 'li cy'),
  (4, 1, 'DELETED', 0, 0, 'U4', 'Di', 'Li', '2001-04-03', 'u4@fibchester.example', '2099-06-30', 'u4', 'u4@fibchester.example', 'li di');
INSERT INTO student (uid, union_id, state, updated_at, last_file_id) VALUES (5, 1, 'ERASED', 0, 0);
