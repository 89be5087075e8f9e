package org.unionroll.mail;

/** A plain-text message to one address. */
public record Letter(String to, String subject, String body) {
  @Override
  public String toString() {
    return "Letter[hidden]";
  }
}
