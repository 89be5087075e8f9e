-- The last time that a message's words are matched: from now on the kind is stored with the row.
ALTER TABLE rejected_row ADD COLUMN kind VARCHAR(20) DEFAULT 'OTHER' NOT NULL;
UPDATE rejected_row SET kind = 'KEY_CLASH'
  WHERE errors LIKE '%ID is already registered%' OR errors LIKE '%address is already registered%';
