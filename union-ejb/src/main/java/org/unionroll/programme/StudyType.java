package org.unionroll.programme;

import org.unionroll.feed.Codes;
import org.unionroll.feed.Rule;

/** The kinds of study, which programmes and students share. */
public enum StudyType {
  FE,
  UG,
  PG,
  PGT,
  PGR,
  CPD,
  UGM,
  MPH,
  TES;

  public static final Rule RULE =
      Codes.failingWith("INVALID: study_type is invalid")
          .code("FE", "Further education")
          .code("UG", "Undergraduate")
          .code("PG", "Postgraduate")
          .code("PGT", "Taught postgraduate", "Postgraduate taught")
          .code("PGR", "Research postgraduate", "Postgraduate research")
          .code("CPD", "Continuing professional development")
          .code("UGM", "Undergraduate masters")
          .code("MPH", "Master of philosophy")
          .code("TES", "Temporary exchange");

  public static final String DESCRIPTION = "FE, UG, PG, PGT, PGR, CPD, UGM, MPH or TES";
}
