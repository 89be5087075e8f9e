package org.unionroll.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandingUploadsTest {
  private static final long ANN = 7;
  private static final long UNDONE = 5;

  private final StandingUploads uploads = new StandingUploads(new HashMap<>(), new HashSet<>());

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a later upload lists her,        6, false, true,  true",
    "a later upload deletes her,      6, true,  true,  true",
    "an earlier upload lists her,     4, false, false, true",
    "an earlier upload deletes her,   4, true,  false, false"
  })
  void aLaterUploadForbidsAnyUndoAndAnEarlierOneOnlyARemoval(
      String description, long importId, boolean isDelete, boolean change, boolean removal) {
    uploads.add(ANN, importId, isDelete);
    assertThat(uploads.forbid(ANN, UNDONE, false)).as("a change").isEqualTo(change);
    assertThat(uploads.forbid(ANN, UNDONE, true)).as("a removal").isEqualTo(removal);
    assertThat(uploads.forbid(ANN + 1, UNDONE, true)).as("someone else").isFalse();
  }

  @Test
  void theLastToBeReceivedCountsWhicheverRanLast() {
    uploads.add(ANN, 6, false);
    uploads.add(ANN, 4, false);
    assertThat(uploads.forbid(ANN, UNDONE, false)).isTrue();
  }
}
