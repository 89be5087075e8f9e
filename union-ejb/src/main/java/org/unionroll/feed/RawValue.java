package org.unionroll.feed;

import java.util.List;
import java.util.Map;
import org.unionroll.Internal;

/** What a sender put in one field, before any rule has looked at it. */
public sealed interface RawValue {
  /** Text, which may be blank. */
  record Plain(String text) implements RawValue {}

  /** A value from the register, which is taken as it is: it may predate today's rules. */
  @Internal
  record Stored(String text) implements RawValue {}

  /** A list of entries that have fields of their own. */
  record Entries(List<Map<String, RawValue>> entries) implements RawValue {}

  /** Something that no field can hold. The cause reads on from the field's name. */
  record Unreadable(String cause) implements RawValue {}

  RawValue NOT_TEXT = new Unreadable("must be text, not a list or an object");

  /** Choosing either value would be a guess. */
  RawValue SENT_TWICE = new Unreadable("was sent twice, with different values");
}
