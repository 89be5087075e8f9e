package org.unionroll.sso;

import java.util.EnumSet;
import java.util.Set;
import org.unionroll.text.Text;

/** What a provider can say about a person. Each arrives in the header of the same name. */
public enum SsoAttribute {
  EPPN("eppn"),
  SUBJECT_ID("subject-id"),
  PAIRWISE_ID("pairwise-id"),
  PERSISTENT_ID("persistent-id"),
  MAIL("mail"),
  STUDENT_ID("student-id"),
  GIVEN_NAME("givenName"),
  SURNAME("sn");

  /** Those that can key an account. A name never does. */
  public static Set<SsoAttribute> identifiers() {
    return EnumSet.range(EPPN, STUDENT_ID);
  }

  /** Those that can find a student. */
  public static Set<SsoAttribute> matchers() {
    return EnumSet.of(EPPN, MAIL, STUDENT_ID);
  }

  private final String header;

  SsoAttribute(String header) {
    this.header = header;
  }

  public String header() {
    return header;
  }

  /** Whether SAML forbids a provider ever to give a value to a second person. */
  public boolean isLifelong() {
    return this == SUBJECT_ID || this == PAIRWISE_ID || this == PERSISTENT_ID;
  }

  /** Two values are the same if their keys are. SAML makes only persistent-id case-sensitive. */
  public String keyOf(String value) {
    return this == PERSISTENT_ID ? value : Text.key(value);
  }
}
