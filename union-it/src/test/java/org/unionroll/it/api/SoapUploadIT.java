package org.unionroll.it.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Soap.student;
import static org.unionroll.it.harness.Soap.students;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unionroll.it.harness.Answer;
import org.unionroll.it.harness.Api;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.Result;
import org.unionroll.it.harness.SetupFile;
import org.unionroll.it.harness.Soap;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Xml;

/** How the XML of a request is read. */
class SoapUploadIT {
  private static final TestUnion UNION = Product.emptyUnion();
  private static final String MOODLE =
      "<additional_identities><identity><id>%s</id><provider>moodle</provider></identity></additional_identities>";

  @Test
  void aThousandRecordsAreOneImport() {
    List<Fields> records = IntStream.range(0, 1000).mapToObj(i -> Fields.student("K" + i)).toList();
    Answer answer = Soap.post(UNION, Soap.request("student", records));
    assertThat(Soap.results(answer).stream().map(Result::stored).distinct()).hasSize(1000);
    JsonObject upload = UNION.api().get("/api/imports/" + answer.header("X-Import-Id")).json();
    assertThat(upload.getString("channel")).isEqualTo("soap");
    assertThat(upload.getInt("created")).isEqualTo(1000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xmlns=''", "xmlns='urn:elsewhere'"})
  void aRecordInTheWrongNamespaceIsRead(String namespace) {
    String id = "N" + namespace.length();
    Result result = send(student(id, "").replace("<student>", "<student " + namespace + ">"));
    assertThat(UNION.student(result.stored()).getString("id")).isEqualTo(id);
  }

  @Test
  void anAbsentFieldStaysAndAnEmptyOrNilOneIsCleared() {
    send(student(
            "A1",
            "<gender>F</gender><department>LAW</department><finalist>Y</finalist>"
                + MOODLE.formatted("a1")))
        .stored();
    JsonObject kept =
        UNION.student(send(student("A1", "<gender/><finalist xsi:nil='true'/>")).stored());
    assertThat(kept.getString("department")).isEqualTo("LAW");
    assertThat(kept.getJsonArray("additional_identities")).hasSize(1);
    assertThat(List.of(kept.get("gender"), kept.get("finalist"))).containsOnly(JsonValue.NULL);

    long uid = send(student("A1", "<additional_identities>\n</additional_identities>")).stored();
    assertThat(UNION.student(uid).getJsonArray("additional_identities")).isEmpty();
  }

  @Test
  void textIsJoinedAcrossCommentsReferencesAndCdata() {
    Result result =
        send(
            student(
                "T1",
                "<address xsi:type='string'>1<!-- x --> &amp;<![CDATA[ <2>]]>&#13;&#10;&#x20BB7;</address>"));
    assertThat(UNION.student(result.stored()).getString("address")).isEqualTo("1 & <2>\n𠮷");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <gender>F</gender><gender>M</gender>                      | ERR105 | sent twice
          <gender><code>F</code></gender>                           | ERR105 | must be text
          <gender value='F'/>                                       | ERR105 | attributes but no text
          <gender xsi:nil='1'>F</gender>                            | ERR105 | xsi:nil
          <additional_identities href='#ref1'/>                     | ERR106 | must be one list
          <additional_identities><id>7</id></additional_identities> | ERR106 | must be one list
          <additional_identities><identity>7</identity></additional_identities> | ERR106 | must be one list
          <additional_identities><identity id='7'/></additional_identities>     | ERR106 | lacks its provider
          stray words                                               | ERR150 | text outside
          """)
  void aFieldThatCannotBeReadFailsOnlyItsRecord(String xml, String code, String cause) {
    List<Result> results =
        Soap.results(Soap.post(UNION, students(student("B1", xml) + student("B2", ""))));
    assertThat(results.get(0).errors()).singleElement().asString().startsWith(code).contains(cause);
    assertThat(results.get(0).uid()).isNull();
    results.get(1).stored();
  }

  @Test
  void aHugeValueFailsOnlyItsRecord() {
    Result result = send(student("L1", "<address>" + "&amp;".repeat(110_000) + "</address>"));
    assertThat(result.errors())
        .containsExactly("ERR150 INVALID: address is longer than 1000 characters");
  }

  @Test
  void whatIsIgnoredIsNamedInAWarning() {
    Result result =
        send(
            student("W1", "<shoe_size>6</shoe_size><id>W1</id>")
                .replace("<student>", "<student gender='F'>"));
    result.stored();
    assertThat(result.warnings())
        .containsExactly("Unknown fields were ignored: @gender, shoe_size");
  }

  @Test
  void theAnswerQuotesMarkupAsText() {
    String id = "</id>&]]>𠮷";
    Answer answer = Soap.post(UNION, Soap.request("student", List.of(Fields.of("id", id))));
    assertThat(Xml.parse(answer.bytes()).one("id").text()).isEqualTo(id);
  }

  static Stream<Arguments> encodings() {
    String says = "<?xml version='1.0' encoding='%s'?>";
    return Stream.of(
        Arguments.of("text/xml", "", UTF_8),
        Arguments.of("application/x-www-form-urlencoded", "\n  " + says.formatted("utf-8"), UTF_8),
        Arguments.of("text/xml", "\uFEFF", UTF_8),
        Arguments.of("text/xml", says.formatted("UTF-16"), UTF_16),
        Arguments.of("text/xml", says.formatted("ISO-8859-1"), ISO_8859_1),
        Arguments.of("text/xml; charset=\"windows-1252\"", says.formatted("UTF-8"), ISO_8859_1),
        Arguments.of("text/xml; charset=utf-8", says.formatted("utf-16"), UTF_8));
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void aNameSurvivesEachWayOfDeclaringItsCharset(String label, String start, Charset charset) {
    byte[] body = (start + students(student("E1", "").replace("Ann", "Zoë"))).getBytes(charset);
    Answer answer = UNION.anonymous().with("Content-Type", label).post(Soap.ENDPOINT, body);
    assertThat(UNION.student(Soap.results(answer).get(0).stored()).getString("forename"))
        .isEqualTo("Zoë");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/action", "?wsdl", "?Tester", ";v=1"})
  void theBodyPicksTheOperationAtEverySpellingOfTheEndpoint(String suffix) {
    Api api = UNION.anonymous().with("SOAPAction", "urn:unionroll:union_ws:upload_programmes");
    Soap.results(api.post(Soap.ENDPOINT + suffix, students(student("P1", "")))).get(0).stored();
  }

  @Test
  void eitherHeaderMayBeMarkedMustUnderstand() {
    String token =
        """
        <o:Security s:mustUnderstand="1"
            xmlns:o="http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd">
          <o:UsernameToken><o:Username>records</o:Username><o:Password>%s</o:Password></o:UsernameToken>
        </o:Security>
        """
            .formatted(SetupFile.APP_PASSWORD);
    String marked =
        Soap.CREDENTIALS.replace("<u:credentials>", "<u:credentials s:mustUnderstand='1'>");
    for (String header :
        List.of(token, marked, token + marked, token + "<u:credentials/><u:other/>")) {
      String request = Soap.envelope(header, Soap.upload("student", student("H1", "")));
      Soap.results(Soap.post(UNION, request)).get(0).stored();
    }
  }

  private static Result send(String student) {
    return Soap.results(Soap.post(UNION, students(student))).get(0);
  }
}
