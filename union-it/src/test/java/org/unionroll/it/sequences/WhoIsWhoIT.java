package org.unionroll.it.sequences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.student;
import static org.unionroll.it.sequences.University.address;
import static org.unionroll.it.sequences.University.deleteOf;
import static org.unionroll.it.sequences.University.erasureOf;
import static org.unionroll.it.sequences.University.many;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.Result;
import org.unionroll.it.harness.Visitor;

class WhoIsWhoIT {
  private static final Fields LEE = student("lee").with("surname", "Lee");
  private static final Fields KHAN =
      student("khan")
          .with("surname", "Khan", "dob", "09/09/2006", "institution_email", address("lee"));

  private final University university = new University();

  @Test
  void aFresherWithALeaversNameAndAddressIsAnotherPerson() {
    Fields james =
        student("J95").with("forename", "James", "surname", "Smith", "dob", "01/02/1995");
    long leaver = university.send(james).stored();
    Visitor account = Visitor.registered(university.union(), address("J95"));
    university.send(deleteOf("J95"));

    Result fresher =
        university.send(james.with("id", "J06", "dob", "07/08/2006", "address", "1 Fresher Road"));

    assertThat(fresher.stored()).isNotEqualTo(leaver);
    assertThat(fresher.warnings()).singleElement().asString().contains("former student");
    assertThat(university.register("institution_email"))
        .containsExactly("J95 deleted -", "J06 confirmed J95");
    assertThat(account.open("/me").heading()).isEqualTo("Sign in");
  }

  @ParameterizedTest
  @ValueSource(strings = {"09/09/2006", "03/04/2001"})
  void aStoredStudentKeepsHerAddressWhateverTheOrderAndHoweverFarApartTheRows(String dob) {
    long uid = university.send(LEE).stored();
    Fields khan = KHAN.with("dob", dob);
    var farApart = new ArrayList<>(many(0, 1100));
    farApart.add(0, khan);
    farApart.add(LEE);

    assertThat(university.union().send(List.of(khan, LEE)).get(0).codes())
        .containsExactly("ERR107");
    assertThat(university.file(LEE, khan).run().totals())
        .isEqualTo("total=2 unchanged=1 failure=1");
    assertThat(university.file(farApart).run().report("csv").text()).contains("Khan", "ERR107");
    assertThat(university.union().student(uid).getString("id")).isEqualTo("lee");
  }

  @Test
  void aMistypedIdOverwritesNobody() {
    university.send(LEE);
    Fields zed =
        student("zed").with("id", "lee", "forename", "Zed", "surname", "Ray", "dob", "09/09/2006");

    assertThat(university.send(zed).errors())
        .containsExactly("ERR108 INVALID: univ_id ID is already registered with the union");
    assertThat(university.file(zed).run().totals()).isEqualTo("total=1 failure=1");
    assertThat(university.register("forename")).containsExactly("lee confirmed Ann");
  }

  @Test
  void aDeleteOfAnOldEnrolmentChangesNothing() {
    university.send(LEE.with("id", "UG1"));
    long uid = university.send(LEE.with("id", "PG1")).stored();

    for (Fields delete : List.of(deleteOf("UG1"), erasureOf("UG1"))) {
      Result result = university.send(delete.with("institution_email", address("lee")));
      assertThat(result.stored()).isEqualTo(uid);
      assertThat(result.warnings()).singleElement().asString().contains("changed nothing");
    }
    assertThat(university.register()).containsExactly("PG1 confirmed");
  }

  @Test
  void aLeaversDeleteStillFindsThemOnceTheirAddressHasPassedOn() {
    university.send(LEE);
    Fields delete = deleteOf("lee").with("institution_email", address("lee"));

    assertThat(university.file(delete, KHAN).run().totals())
        .isEqualTo("total=2 created=1 deleted=1");
    assertThat(university.file(delete, KHAN).run().totals()).isEqualTo("total=2 unchanged=2");
    university.send(delete.with("record_type", "Permanent_delete")).stored();

    assertThat(university.register("institution_email")).containsExactly("khan confirmed lee");
  }

  @Test
  void anErasedLeaversDeleteSentAgainLeavesTheFresher() {
    Fields delete = LEE.with("record_type", "Temp_delete");
    university.request(LEE);
    university.request(delete, KHAN);
    university.request(erasureOf("lee"));

    assertThat(university.send(delete).warnings())
        .singleElement()
        .asString()
        .contains("nobody to delete");
    assertThat(university.register()).containsExactly("khan confirmed");
  }

  @Test
  void aNewIdWithAnotherMiddleNameIsWarnedOf() {
    university.send(LEE.with("forename", "Ann Mae"));

    assertThat(university.send(LEE.with("id", "PG1")).warnings()).isEmpty();
    university.send(LEE.with("id", "PG1", "forename", "Ann Mae"));
    assertThat(university.send(LEE.with("id", "PG2", "forename", "Ann Zoe")).warnings())
        .singleElement()
        .asString()
        .contains("same person");
  }

  @Test
  void aLeaverWhoIsMissingFromASnapshotPassesTheirAddressOn() {
    university.request(LEE, student("stays"));

    FileImport snapshot = university.snapshot(student("stays"), KHAN);

    assertThat(snapshot.state().getInt("removals")).isEqualTo(1);
    assertThat(snapshot.run().totals()).isEqualTo("total=2 created=1 unchanged=1 deleted=1");
    assertThat(university.register("institution_email"))
        .containsExactly("lee deleted -", "stays confirmed stays", "khan confirmed lee");
    snapshot.undo();
    assertThat(university.register("institution_email"))
        .containsExactly("lee confirmed lee", "stays confirmed stays", "khan deleted -");
  }

  @Test
  void aRejectedRowKeepsOnlyTheStudentWhomItIsAbout() {
    university.request(LEE, student("kept"), student("first"));

    FileImport snapshot =
        university.snapshot(
            student("first"),
            KHAN.with("end_date", "soon"),
            student("kept").with("end_date", "soon"));

    assertThat(snapshot.state().getInt("removals")).isEqualTo(1);
    snapshot.run();
    assertThat(university.register())
        .containsExactly("lee deleted", "kept confirmed", "first confirmed");
  }

  @Test
  void realChangesGoThrough() {
    long uid = university.send(LEE).stored();
    Fields married = LEE.with("surname", "Ray", "institution_email", address("ray"));
    Fields renamed = married.with("forename", "Alex", "institution_email", address("alex"));
    Fields corrected = renamed.with("dob", "04/03/2001");

    assertThat(university.send(married).warnings()).singleElement().asString().contains("surname");
    assertThat(university.send(renamed).stored()).isEqualTo(uid);
    assertThat(university.send(corrected).stored()).isEqualTo(uid);
    university.send(deleteOf("lee"));
    assertThat(university.send(corrected.with("id", "PG1")).stored()).isEqualTo(uid);
    assertThat(university.register("forename", "surname"))
        .containsExactly("PG1 confirmed Alex Ray");
  }
}
