package org.unionroll.student;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.student.Records.student;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unionroll.feed.Change;

class HistoryScrubberTest {
  private static final MatchDetails AMY =
      new MatchDetails("z9", Records.address("amy"), "Amy", "Peters", "2001-04-03");

  private final MemoryRegister register = new MemoryRegister();

  @Test
  void aTwinWhoStoodInTheRecordIsCutOutAndWhatReallyChangedStays() {
    register.send(student("001", "ann", "hall_of_residence", "N1"));
    register.send(student("001", "amy", "forename", "Amy", "hall_of_residence", "AMY 1"));
    register.send(student("001", "ann", "hall_of_residence", "N2"));

    assertThat(without("amy", AMY))
        .flatExtracting(Change::differences)
        .containsExactly(new Change.Difference("hall_of_residence", "N1", "N2"));
  }

  @Test
  void anEarlierHolderOfTheAddressKeepsTheirHistory() {
    register.send(student("001", "amy", "hall_of_residence", "N1"));
    register.send(student("001", "amy", "hall_of_residence", "N2"));
    register.send(student("001", "ann"));

    assertThat(without("amy", AMY)).isEqualTo(register.history());
  }

  @Test
  void soDoesOneWhoHadTheSameNameAndHasChangedItSince() {
    register.send(student("001", "amy", "forename", "Amy"));
    register.send(student("001", "ann"));

    assertThat(without("amy", AMY)).isEqualTo(register.history());
  }

  private List<Change> without(String mailbox, MatchDetails other) {
    FormerKey key =
        register.history().stream()
            .flatMap(FormerKey::in)
            .filter(former -> former.key().equals(Records.address(mailbox)))
            .findFirst()
            .orElseThrow();
    return new HistoryScrubber(register.students().get(0), register.history()).without(key, other);
  }
}
