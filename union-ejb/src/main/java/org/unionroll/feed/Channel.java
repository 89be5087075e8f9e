package org.unionroll.feed;

import java.util.List;
import org.unionroll.text.Text;

/** The door by which records came. */
public enum Channel {
  REST,
  SOAP,
  FILE,
  /** An admin's own change, made on a page. */
  PAGE,
  /** The reversal of other imports. */
  UNDO,
  /** The nightly erasure of former students. */
  RETENTION;

  /** Those by which a university sends records. */
  public static final List<Channel> FEEDS = List.of(REST, SOAP, FILE);

  public String key() {
    return Text.key(name());
  }
}
