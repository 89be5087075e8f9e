package org.unionroll.feed;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unionroll.Internal;
import org.unionroll.text.EmailAddress;
import org.unionroll.text.Text;

/** The match keys that are stored beside a waiting or rejected row, for an erasure to find it. */
public record RowKeys(@Nullable String id, @Nullable String email) {
  public static final RowKeys NONE = new RowKeys(null, null);

  private static final int MAX_ID = 100;

  /** A value too long to be anyone's gives no key. */
  public static RowKeys of(@Nullable String id, @Nullable String email) {
    return new RowKeys(
        key(id == null ? null : Ids.plain(id), MAX_ID), key(email, EmailAddress.MAX_LENGTH));
  }

  /** The id by itself and the address by itself, for an index that either can find. */
  @Internal
  public Stream<RowKeys> eachAlone() {
    return Stream.of(new RowKeys(id, null), new RowKeys(null, email))
        .filter(key -> !key.equals(NONE));
  }

  private static @Nullable String key(@Nullable String text, int maxLength) {
    return text == null || Text.length(text) > maxLength ? null : Text.key(text);
  }
}
