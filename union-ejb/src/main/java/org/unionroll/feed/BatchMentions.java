package org.unionroll.feed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unionroll.Internal;

/** What one batch said, of whom, whether or not that changed anything. */
@Internal
public final class BatchMentions {
  private final Map<Set<? extends Described>, List<Long>> subjectsByFields = new HashMap<>();
  private final Set<RowKeys> unmatchedDeletes = new LinkedHashSet<>();

  /** Having record_type among the fields means that it gave their state. */
  public void of(long subject, Set<? extends Described> fields) {
    subjectsByFields.computeIfAbsent(fields, none -> new ArrayList<>()).add(subject);
  }

  public void ofNobody(RowKeys deleted) {
    unmatchedDeletes.add(deleted);
  }

  Map<Set<? extends Described>, List<Long>> subjectsByFields() {
    return subjectsByFields;
  }

  Set<RowKeys> unmatchedDeletes() {
    return unmatchedDeletes;
  }
}
