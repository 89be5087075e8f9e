package org.unionroll.it.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.identity;
import static org.unionroll.it.harness.Fields.programme;
import static org.unionroll.it.harness.Fields.student;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.Result;
import org.unionroll.it.harness.Soap;
import org.unionroll.it.harness.TestUnion;

/** One table of records goes to one union by REST and to another by SOAP. */
class RestAndSoapIT {
  private static final TestUnion BY_REST = Product.emptyUnion();
  private static final TestUnion BY_SOAP = Product.emptyUnion();

  /** A record, and the codes of its errors. */
  private record Case(Fields record, String... codes) {}

  private static final List<Case> NEW_STUDENTS =
      List.of(
          new Case(everyField()),
          new Case(student("007").with("forename", "\u00A0Jose\u0301 ", "surname", "𠮷田")),
          new Case(student("U3").with("postcode", "75001", "start_date", "soon", "shoe_size", "6")),
          new Case(student("U4").with("programme_level", 2, "dob", "March 18, 1990")),
          new Case(student("U5")),
          new Case(student("U6")),
          new Case(
              Fields.of(), "ERR108", "ERR102", "ERR103", "ERR104", "ERR107", "ERR114", "ERR121"),
          new Case(student("X1").with("forename", "<Ann>", "surname", "A & B"), "ERR102", "ERR103"),
          new Case(student("X2").with("dob", "31/02/2001", "gender", "<?>"), "ERR104", "ERR105"),
          new Case(
              student("X3").with("nationality", "ZY", "domicile_country", "Mars"),
              "ERR109",
              "ERR110"),
          new Case(student("X4").with("fee_status", "?", "study_type", "?"), "ERR111", "ERR112"),
          new Case(
              student("X5").with("programme_level", "-1", "end_date", "01/01/2000"),
              "ERR113",
              "ERR114"),
          new Case(student("X6").with("erasmus", "?", "finalist", "?"), "ERR117", "ERR118"),
          new Case(student("X7").with("mode_of_study", "?", "placement", "?"), "ERR119", "ERR120"),
          new Case(
              student("X8").with("department", "x".repeat(256), "ethnicity", "a\tb"),
              "ERR150",
              "ERR150"),
          new Case(student("X9").with("surname", Map.of("text", "Peters")), "ERR103"),
          new Case(
              student("Y1")
                  .with("alternate_email_address", "ann@home.example", "library_card", "L1"),
              "ERR115",
              "ERR116"),
          new Case(
              student("Y2").with("additional_identities", List.of(identity("moodle", "m1"))),
              "ERR106"),
          new Case(
              student("Y3").with("additional_identities", List.of(identity("moodle", ""))),
              "ERR106"),
          new Case(student("Y4").with("institution_email", "U5@fibchester.example"), "ERR107"));

  private static final List<Case> CHANGES =
      List.of(
          new Case(
              student("U1")
                  .with("gender", "", "additional_identities", List.of(identity("vle", "v1")))),
          new Case(student("U30").with("institution_email", "u3@FIBCHESTER.example")),
          new Case(
              student("U4").with("institution_email", "007@fibchester.example"),
              "ERR108",
              "ERR107"),
          new Case(Fields.of("id", "U5", "record_type", "Temp_delete")),
          new Case(
              Fields.of(
                  "institution_email", "U6@fibchester.example", "record_type", "permanent_delete")),
          new Case(Fields.of("id", "nobody", "record_type", "Temp_delete")));

  private static final List<Case> PROGRAMMES =
      List.of(
          new Case(
              programme("L500", "Social work & care")
                  .with(
                      "jacs_code",
                      "l500",
                      "school_name",
                      "Health",
                      "faculty_name",
                      "Arts",
                      "study_type",
                      "ug")),
          new Case(programme("M100", "Law")),
          new Case(Fields.of("id", "m100", "record_type", "Delete")),
          new Case(Fields.of(), "ID_REQUIRED", "INVALID_NAME", "RECORD_TYPE_REQUIRED"),
          new Case(
              programme("Z1", "Z").with("jacs_code", "1", "study_type", "?", "record_type", "?"),
              "INVALID_JACS_CODE",
              "INVALID_STUDY_TYPE",
              "INVALID_RECORD_TYPE"));

  @Test
  void studentsGetTheSameResultsAndAreStoredAlike() {
    sendBothWays("student", NEW_STUDENTS);
    assertThat(BY_SOAP.register()).hasSize(6).isEqualTo(BY_REST.register());
    sendBothWays("student", CHANGES);
    assertThat(BY_SOAP.register()).isEqualTo(BY_REST.register());
    assertThat(BY_SOAP.ids()).containsExactly("U1", "007", "U30", "U4", "U5");
  }

  @Test
  void programmesGetTheSameResultsAndAreStoredAlike() {
    sendBothWays("programme", PROGRAMMES);
    assertThat(BY_SOAP.everyPage("/api/programmes"))
        .hasSize(2)
        .isEqualTo(BY_REST.everyPage("/api/programmes"));
  }

  private static void sendBothWays(String kind, List<Case> cases) {
    List<Fields> records = cases.stream().map(Case::record).toList();
    List<Result> rest = BY_REST.send("/api/json/upload/" + kind + "s", records);
    List<Result> soap = Soap.results(Soap.post(BY_SOAP, Soap.request(kind, records)));
    assertThat(soap)
        .map(Result::codes)
        .isEqualTo(cases.stream().map(each -> List.of(each.codes())).toList());
    assertThat(comparable(soap)).isEqualTo(comparable(rest));
  }

  /** Two unions never share a uid, so only whether there is one is compared. */
  private static List<Result> comparable(List<Result> results) {
    return results.stream()
        .map(
            result ->
                new Result(
                    result.status(),
                    result.uid() == null ? null : 0L,
                    result.errors(),
                    result.warnings()))
        .toList();
  }

  private static Fields everyField() {
    return student("U1")
        .with("gender", "female", "nationality", "NA", "domicile_country", "XH")
        .with("fee_status", "uk", "hall_of_residence", "Elm", "programme_id", "L500")
        .with("study_type", "pgt", "programme_level", "2.0", "start_date", "2024-09-23")
        .with("alternate_email_address", "ann@home.example", "library_card", "L1")
        .with("department", "SOC", "erasmus", "n", "ethnicity", "Not given")
        .with("finalist", "y", "mode_of_study", "full time", "placement", "r")
        .with("address", "1 High St\r\n\tFibchester", "postcode", "sk102nk")
        .with("additional_identities", List.of(identity("moodle", "m1"), identity("card", "9")));
  }
}
