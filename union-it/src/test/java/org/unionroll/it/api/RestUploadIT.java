package org.unionroll.it.api;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.identity;
import static org.unionroll.it.harness.Fields.student;
import static org.unionroll.it.harness.TestUnion.STUDENTS;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unionroll.it.harness.Answer;
import org.unionroll.it.harness.Crowd;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.Result;
import org.unionroll.it.harness.TestUnion;

class RestUploadIT {
  private static final TestUnion UNION = Product.emptyUnion();

  @Test
  void eachRecordGetsItsOwnResultAndABadOneAllItsErrors() {
    Answer answer =
        UNION
            .api()
            .post(
                STUDENTS,
                """
        {"data": [
          {"id": "R1", "forename": "Ann", "surname": "Peters", "dob": "22/08/1917", "gender": "female",
           "institution_email": "r1@fibchester.example", "nationality": "United Kingdom",
           "domicile_country": "Nigeria", "programme_level": 2.0, "start_date": null,
           "end_date": "09/06/2099", "record_type": "update", "postcode": "SK102NK",
           "additional_identities": [{"provider": "card_office", "id": "A-17"}]},
          {"id": 32423, "forename": "", "surname": "Pat;inson", "dob": "22/08/1912",
           "institution_email": "pat@fibchester.example", "end_date": "09/06/2020", "record_type": ""},
          "not a record"]}
        """);
    assertThat(answer.json().getJsonObject("meta"))
        .isEqualTo(Answer.parse("{\"Summary\": {\"Total\": 3, \"Failure\": 2, \"Success\": 1}}"));
    assertThat(answer.rows().get(0))
        .containsOnlyKeys("institution_email", "status", "error", "uid", "id")
        .containsEntry("error", JsonValue.NULL);
    assertThat(answer.rows().get(1).getString("id")).isEqualTo("32423");
    assertThat(Result.of(answer.rows().get(1)).codes())
        .containsExactly("ERR102", "ERR103", "ERR104", "ERR114", "ERR121");
    assertThat(Result.of(answer.rows().get(2)).codes()).containsExactly("ERR150");
    assertThat(UNION.student(Result.of(answer.rows().get(0)).stored()))
        .containsAllEntriesOf(
            Answer.parse(
                """
        {"status": "confirmed", "gender": "F", "nationality": "GB", "domicile_country": "NG",
         "dob": "22/08/1917", "programme_level": "2", "start_date": null, "postcode": "SK10 2NK",
         "email": "r1@fibchester.example",
         "additional_identities": [{"provider": "card_office", "id": "A-17"}]}
        """));
  }

  @Test
  void aFormUploadLeavesTheErrorKeyOutOfItsSuccesses() {
    String form =
        "data[0][id]=F1&data%5B0%5D%5Bforename%5D=Si%C3%A2n&data[0][surname]=De+Vere&data[0][dob]=03%2F04%2F2001"
            + "&data[0][institution_email]=f%2B1%40fibchester.example&data[0][end_date]=30/06/2099&data[0][record_type]=New"
            + "&data[0][additional_identities][0][provider]=gym&data[0][additional_identities][0][id]=7&data[1][id]=F2";
    List<JsonObject> rows =
        UNION
            .api()
            .with("Content-Type", "application/x-www-form-urlencoded")
            .post(STUDENTS, form)
            .rows();
    assertThat(rows.get(0)).doesNotContainKey("error");
    assertThat(rows.get(1)).containsKey("error");
    assertThat(UNION.student(Result.of(rows.get(0)).stored()))
        .containsAllEntriesOf(
            Answer.parse(
                """
        {"forename": "Siân", "surname": "De Vere", "email": "f+1@fibchester.example",
         "additional_identities": [{"provider": "gym", "id": "7"}]}
        """));
  }

  @ParameterizedTest
  @CsvSource({
    "application/x-www-form-urlencoded, UTF-8, ''",
    "text/plain, UTF-8, \uFEFF",
    "application/json; charset=ISO-8859-1, ISO-8859-1, ''",
    "application/json; charset=utf-16, UTF-16, ''",
    "json, UTF-8, ''"
  })
  void jsonIsReadWhateverItsLabel(String type, String charset, @Nullable String mark) {
    byte[] body =
        (requireNonNullElse(mark, "")
                + Fields.json(List.of(student("E1").with("forename", "Siân"))))
            .getBytes(Charset.forName(charset));
    long uid =
        Result.of(
                UNION
                    .api()
                    .with("Content-Type", type)
                    .with("Accept", "text/xml")
                    .post(STUDENTS, body)
                    .rows()
                    .get(0))
            .stored();
    assertThat(UNION.student(uid).getString("forename")).isEqualTo("Siân");
  }

  @Test
  void theLongestValuesAreStoredWhole() {
    String wide = "𠮷";
    Fields longest =
        student("L1")
            .with(
                "id",
                "İ".repeat(100),
                "forename",
                wide.repeat(255),
                "surname",
                wide.repeat(255),
                "institution_email",
                "İ".repeat(249) + "@a.uk",
                "hall_of_residence",
                "'; DROP TABLE student; -- \\",
                "programme_id",
                wide.repeat(100),
                "library_card",
                wide.repeat(100),
                "address",
                wide.repeat(998) + "\nx",
                "end_date",
                "31/12/9999",
                "additional_identities",
                List.of(identity(wide.repeat(255), wide.repeat(255))));
    long uid = UNION.send(longest).stored();
    assertThat(UNION.student(uid))
        .containsAllEntriesOf(
            Json.createObjectBuilder(longest.values()).remove("record_type").build());
    assertThat(UNION.send(longest).stored()).isEqualTo(uid);
  }

  @Test
  void anUploadIsAnImportThatOnlyItsSenderSees() {
    UNION.send(List.of(student("I1"), student("I2"), student("I3")));
    String id =
        UNION
            .api()
            .post(
                STUDENTS,
                Fields.json(
                    List.of(
                        student("I1"),
                        student("I2").with("gender", "F"),
                        Fields.of("id", "I3", "record_type", "Temp_delete"),
                        student("I4").with("postcode", "75001"),
                        student("I5").with("dob", ""))))
            .header("X-Import-Id");
    assertThat(UNION.api().get("/api/imports/" + id).expect(200).json())
        .isEqualTo(
            Answer.parse(
                """
        {"id": %s, "kind": "students", "channel": "rest", "status": "done", "total": 5, "success": 4,
         "failure": 1, "created": 1, "updated": 1, "unchanged": 1, "deleted": 1,
         "notices": ["postcode is not a UK postcode, so it was left blank (record 4)"]}
        """
                    .formatted(id)));
    UNION.as("uploader").get("/api/imports/" + id).refusal(404);
    UNION.as("reader").get("/api/imports/" + id).refusal(403);
    Product.union("patterned").api().get("/api/imports/" + id).refusal(404);
  }

  @Test
  void theUnionsPatternsApply() {
    TestUnion patterned = Product.union("patterned");
    assertThat(patterned.send(student("U1234X").with("library_card", "xL1")).errors())
        .containsExactly(
            "ERR108 INVALID: univ_id Invalid University ID",
            "ERR116 INVALID: Invalid LIBRARY CARD");
    patterned.send(student("U1234").with("library_card", "L1")).stored();
  }

  @Test
  void eightClientsWithOverlappingStudentsMakeNoDuplicate() {
    TestUnion union = Product.emptyUnion();
    List<Fields> everyone =
        IntStream.range(0, 300)
            .mapToObj(
                number ->
                    student("C" + number)
                        .with("programme_id", "P" + number % 7, "library_card", "L" + number))
            .toList();
    Crowd.of(
        8,
        client -> {
          var mine = new ArrayList<>(everyone);
          Collections.shuffle(mine, new Random(client));
          return IntStream.range(0, 6)
              .mapToObj(batch -> union.send(mine.subList(batch * 50, batch * 50 + 50)))
              .flatMap(List::stream)
              .map(Result::stored)
              .toList();
        });
    assertThat(union.ids()).hasSize(300).doesNotHaveDuplicates();
    assertThat(union.everyPage("/api/user_groups")).hasSize(5 + 7);
  }
}
