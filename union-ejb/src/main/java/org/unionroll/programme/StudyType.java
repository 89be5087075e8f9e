package org.unionroll.programme;

import java.util.Arrays;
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
      Rule.oneOf(
          "INVALID: study_type is invalid",
          Arrays.stream(values()).map(Enum::name).toArray(String[]::new));

  public static final String DESCRIPTION = "FE, UG, PG, PGT, PGR, CPD, UGM, MPH or TES";
}
