package org.unionroll.it.sequences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.student;
import static org.unionroll.it.sequences.University.address;
import static org.unionroll.it.sequences.University.erasureOf;
import static org.unionroll.it.sequences.University.many;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Api;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.Organiser;

class LossIT {
  private final University university = new University();

  @Test
  void aFieldThatARejectedRecordLeftOutStaysAbsentInItsReport() {
    university.request(student("A").with("department", "LAW"));
    String report =
        university
            .request(student("A").with("dob", "soon"), student("B").with("department", "ART"))
            .report("csv")
            .text();

    university.upload("", report.replace("soon", "04/03/2001")).run();

    assertThat(university.register("department"))
        .containsExactly("A confirmed LAW", "B confirmed ART");
  }

  @Test
  void theFirstRowOfAReportFailsAlone() {
    String report =
        university
            .request(student("A").with("dob", "never"), student("B").with("dob", "soon"))
            .report("csv")
            .text();

    assertThat(university.upload("", report.replace("soon", "04/03/2001")).run().totals())
        .isEqualTo("total=2 created=1 failure=1");
  }

  @Test
  void erasingALeaverSparesTheRowsOfTheFresherWhoHasTheirAddress() {
    university.request(student("leaver"));
    Fields fresher = student("leaver").with("id", "fresher", "dob", "09/09/2006");
    FileImport rejected = university.request(fresher, student("leaver").with("gender", "private"));
    FileImport waiting = university.file(fresher, student("leaver").with("id", "PG1"));

    university.request(erasureOf("leaver"));
    university.request(erasureOf("leaver").with("institution_email", address("leaver")));

    assertThat(rejected.report("csv").text()).contains("fresher").doesNotContain("private");
    assertThat(waiting.run().totals()).isEqualTo("total=1 created=1");
    assertThat(university.register()).containsExactly("fresher confirmed");
  }

  @Test
  void erasingTheNextHolderOfAnAddressLeavesTheFirstOnesHistory() {
    university.request(student("first"));
    university.request(student("first").with("institution_email", address("wrong"))).undo();
    FileImport moved =
        university.request(
            student("first").with("institution_email", address("moved"), "department", "LAW"));
    university.request(student("first").with("id", "next", "dob", "09/09/2006"));

    university.request(erasureOf("next"));
    moved.undo();

    assertThat(university.register("institution_email", "department"))
        .containsExactly("first confirmed first -");
  }

  @Test
  void erasingWhoeverSentAJoinTakesTheirAddressAndLeavesTheJoin() {
    university.request(student("secretary"), student("member"));
    Organiser organiser = Organiser.of(university.union());
    String group =
        organiser.add("groups", "{'name': 'Chess', 'membership_types': [{'name': 'Standard'}]}");
    String joins =
        "univ_id,group_name,membership_type_category,create_user_email\nmember,Chess,Standard,%1$s\nnobody,Chess,Standard,%1$s\n"
            .formatted(address("secretary"));
    Api api = university.union().api();
    FileImport waiting = FileImport.of(api, api.post("/api/csv/upload/group_joins", joins));

    university.request(erasureOf("secretary"));

    assertThat(waiting.run().totals()).isEqualTo("total=2 created=1 failure=1");
    assertThat(waiting.report("csv").text()).contains("nobody").doesNotContain("secretary");
    assertThat(organiser.get(group + "/memberships").expect(200).text())
        .contains("member")
        .doesNotContain("secretary", "invalid");
  }

  @Test
  void wrongIdsFor21000StudentsWithEveryKeyAreUndone() {
    List<Fields> right =
        many(0, 21_000).stream()
            .map(
                each ->
                    each.with(
                        "library_card", "L" + each.values().get("id"),
                        "alternate_email_address", each.values().get("id") + "@example.org"))
            .toList();
    university.file(right).run();
    FileImport wrong =
        university
            .file(
                right.stream().map(each -> each.with("id", "X" + each.values().get("id"))).toList())
            .run();

    assertThat(wrong.undo().getInt("restored")).isEqualTo(21_000);
    assertThat(university.request(right.subList(20_900, 21_000)).totals())
        .isEqualTo("total=100 unchanged=100");
  }
}
