package org.unionroll.feed;

import org.unionroll.text.Text;

/** The door by which records came. */
public enum Channel {
  REST,
  SOAP,
  FILE,
  /** An admin's own change, made on a page. */
  PAGE;

  public String key() {
    return Text.key(name());
  }
}
