package org.unionroll.student;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.unionroll.feed.Outcome;
import org.unionroll.feed.RawRecord;
import org.unionroll.text.Text;

/** Feeds drawn from so few ids, addresses and cards that they clash all the time. */
class StudentBatchPropertiesTest {
  @Provide
  Arbitrary<List<RawRecord>> feeds() {
    Arbitrary<String> mailboxes = Arbitraries.of("a", "A", "b", "c", "d");
    return Combinators.combine(
            Arbitraries.of("u1", "U1", "u2", "3", "03", "u4"),
            mailboxes,
            Arbitraries.of("New", "New", "New", "Update", "Temp_delete", "Permanent_delete"),
            Arbitraries.of("Ann 01/01/2000", "Bo 02/02/2002", "Bo 01/01/2000"),
            Arbitraries.of("", "L1", "l1", "L2"),
            mailboxes.map(Records::address).injectNull(0.7))
        .as(
            (id, mailbox, type, person, card, alternate) ->
                Records.student(
                    id,
                    mailbox,
                    "record_type",
                    type,
                    "forename",
                    person.split(" ")[0],
                    "dob",
                    person.split(" ")[1],
                    "library_card",
                    card,
                    "alternate_email_address",
                    alternate))
        .list()
        .ofMaxSize(30);
  }

  @Property(seed = "4", tries = 500)
  void noKeyEverHasTwoHolders(@ForAll("feeds") List<RawRecord> feed) {
    var register = new MemoryRegister();
    feed.forEach(register::send);
    assertThat(held(register, List.of(UniqueKey.ID))).doesNotHaveDuplicates();
    assertThat(held(register, List.of(UniqueKey.CARD))).doesNotHaveDuplicates();
    assertThat(held(register, List.of(UniqueKey.EMAIL, UniqueKey.ALTERNATE_EMAIL)))
        .doesNotHaveDuplicates();
  }

  @Property(seed = "5", tries = 500)
  void aRejectedOrRepeatedRecordChangesNothing(@ForAll("feeds") List<RawRecord> feed) {
    var register = new MemoryRegister();
    for (RawRecord record : feed) {
      var expected = register.everyValue();
      if (register.send(record).succeeded()) {
        expected = register.everyValue();
        register.send(record);
      }
      assertThat(register.everyValue()).isEqualTo(expected);
    }
  }

  @Property(seed = "6", tries = 500)
  void oneUploadGivesNobodyTwoIds(@ForAll("feeds") List<RawRecord> feed) {
    List<Outcome> outcomes = new MemoryRegister().upload(feed);
    var ids = new HashMap<Long, String>();
    for (int i = 0; i < feed.size(); i++) {
      if (outcomes.get(i).succeeded() && Instruction.of(feed.get(i)) == Instruction.STORE) {
        String id = Text.key(feed.get(i).text("id"));
        assertThat(ids.computeIfAbsent(outcomes.get(i).uid(), uid -> id)).isEqualTo(id);
      }
    }
  }

  private static List<String> held(MemoryRegister register, List<UniqueKey> keys) {
    return register.students().stream()
        .flatMap(
            student ->
                keys.stream().map(key -> key.of(student)).filter(Objects::nonNull).distinct())
        .toList();
  }
}
