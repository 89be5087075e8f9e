package org.unionroll.it.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.unionroll.it.harness.Soap.CREDENTIALS;
import static org.unionroll.it.harness.Soap.ENDPOINT;
import static org.unionroll.it.harness.Soap.clientFault;
import static org.unionroll.it.harness.Soap.credentials;
import static org.unionroll.it.harness.Soap.envelope;
import static org.unionroll.it.harness.Soap.fault;
import static org.unionroll.it.harness.Soap.students;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.unionroll.it.harness.Answer;
import org.unionroll.it.harness.Api;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.Scratch;
import org.unionroll.it.harness.SetupFile;
import org.unionroll.it.harness.Soap;
import org.unionroll.it.harness.TestUnion;

/** Each refusal is a fault that names its cause, applies nothing, and logs nobody. */
class SoapFaultIT {
  private static final TestUnion UNION = Product.emptyUnion();
  private static final String SURNAME = "Quillfeather";
  private static final String STUDENT = Soap.student("U1", "").replace("Peters", SURNAME);
  private static final String UPLOAD = Soap.upload("student", STUDENT);
  private static final String GOOD = students(STUDENT);

  @AfterEach
  void nothingWasStored() {
    assertThat(UNION.count()).isZero();
  }

  @AfterAll
  static void theServersLogsHoldNoNameOrPassword() throws IOException {
    var logs = new StringBuilder(Product.server().process().output());
    try (Stream<Path> files = Files.walk(Product.server().dataFolder().getParent())) {
      files
          .filter(file -> file.toString().endsWith(".log"))
          .map(Scratch::read)
          .forEach(logs::append);
    }
    assertThat(logs.toString()).contains("Payara").doesNotContain(SURNAME, SetupFile.APP_PASSWORD);
  }

  static Stream<Arguments> badMessages() {
    String attributes =
        IntStream.range(0, 101)
            .mapToObj(" xmlns:p%d='urn:p'"::formatted)
            .collect(Collectors.joining());
    return Stream.of(
        arguments("the body is empty", ""),
        arguments("not well-formed XML, near line 1", "{\"data\": []}"),
        arguments("not well-formed XML, near line 4", GOOD.replace(SURNAME, "Ash&" + SURNAME)),
        arguments("not well-formed", GOOD.replace("</s:Envelope>", "")),
        arguments("not well-formed", GOOD + GOOD),
        arguments("not well-formed", students(STUDENT + "<student><:id/></student>" + STUDENT)),
        arguments("not well-formed", students(STUDENT + "<student :id=''/>" + STUDENT)),
        arguments("control character", "<?xml version='1.1'?>" + GOOD.replace("Ann", "A&#1;")),
        arguments("DOCTYPE", "<!DOCTYPE e [<!ENTITY n 'Ann'>]>" + GOOD.replace("Ann", "&n;")),
        arguments("DOCTYPE", "<!DOCTYPE e SYSTEM 'absent.dtd'>" + GOOD),
        arguments("processing instruction", students(STUDENT + "<?page break?>")),
        arguments("MTOM", "\r\n--part\r\nContent-Type: application/xop+xml\r\n\r\n" + GOOD),
        arguments("not <upload_students>", UPLOAD),
        arguments("no Body", GOOD.replaceAll("<s:Body>.*</s:Body>", "")),
        arguments("<Body> is out of place", GOOD.replace("s:Body", "Body")),
        arguments("<Body> is out of place", GOOD.replace("</s:Body>", "</s:Body><s:Body/>")),
        arguments("this one holds 0", envelope(CREDENTIALS, "")),
        arguments("this one holds 2", envelope(CREDENTIALS, UPLOAD + UPLOAD)),
        arguments("not text", envelope(CREDENTIALS, UPLOAD + SURNAME)),
        arguments("no operation <upload_pets>", envelope(CREDENTIALS, Soap.upload("pet", STUDENT))),
        arguments("holds <students>", students("<students>" + STUDENT + "</students>")),
        arguments("holds <programme>", students(STUDENT + "<programme/>")),
        arguments("holds text", students("<![CDATA[" + STUDENT + "]]>")),
        arguments("at most 1,000 records, and this one has 1001", students(STUDENT.repeat(1001))),
        arguments("at most 1,000 records", students("<student/>".repeat(60_000))),
        arguments("200,000 elements", students(Soap.student("U1", "<a/>".repeat(300)).repeat(700))),
        arguments("32 deep", students("<a>".repeat(30) + "</a>".repeat(30))),
        arguments("100 attributes", students("<student" + attributes + "/>")),
        arguments("10,000 characters", students("<student a='" + "x".repeat(10_001) + "'/>")));
  }

  static Stream<Arguments> badCredentials() {
    String digest =
        "<Security><UsernameToken><Username>records</Username>"
            + "<Password Type='profile#PasswordDigest'>AAAA</Password></UsernameToken></Security>";
    return Stream.of(
        arguments("needs credentials", envelope("", UPLOAD)),
        arguments("needs credentials", envelope(credentials("records", ""), UPLOAD)),
        arguments("authentication failed", envelope(credentials("records", "wrong"), UPLOAD)),
        arguments("not a PasswordDigest", envelope(digest, UPLOAD)),
        arguments("two different", envelope(CREDENTIALS + credentials("uploader", "x"), UPLOAD)),
        arguments(
            "the right \"upload\"",
            envelope(credentials("reader", SetupFile.APP_PASSWORD), UPLOAD)));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource({"badMessages", "badCredentials"})
  void aBadRequestIsTheClientsFault(String cause, String request) {
    assertThat(clientFault(Soap.post(UNION, request))).contains(cause).doesNotContain(SURNAME);
  }

  @Test
  void soapsOwnFaultsHaveTheirOwnCodes() {
    String soap12 =
        GOOD.replace(Soap.ENVELOPE_NAMESPACE, "http://www.w3.org/2003/05/soap-envelope");
    Answer answer =
        UNION.anonymous().with("Content-Type", "application/soap+xml").post(ENDPOINT, soap12);
    assertThat(fault(answer, 500, "VersionMismatch")).contains("SOAP 1.1");
    String demanding = envelope(CREDENTIALS + "<u:trial s:mustUnderstand='1'/>", UPLOAD);
    assertThat(fault(Soap.post(UNION, demanding), 500, "MustUnderstand")).contains("trial");
  }

  @Test
  void aDryRunIsRefusedAndNotApplied() {
    assertThat(clientFault(UNION.anonymous().post(ENDPOINT + "?dry_run=true", GOOD)))
        .contains("dry_run");
  }

  @Test
  void aMislabelledCharsetIsRefusedAndNotGarbled() {
    String accented = "<?xml version='1.0' encoding='UTF-8'?>" + GOOD.replace("Ann", "Zoë");
    Api api = UNION.anonymous();
    assertThat(fault(api.post(ENDPOINT, accented.getBytes(ISO_8859_1)), 400, "Client"))
        .contains("do not decode as UTF-8");
    Api latin = api.with("Content-Type", "text/xml; charset=ISO-8859-1");
    assertThat(fault(latin.post(ENDPOINT, accented), 400, "Client"))
        .contains("ISO-8859-1", "UTF-8");
  }

  @Test
  void theGatesRefusalsAreFaultsToo() {
    Api api = UNION.anonymous();
    assertThat(fault(Soap.post(Product.union("closed"), GOOD), 403, "Client"))
        .contains("127.0.0.1");
    fault(Product.union("closed").anonymous().post(ENDPOINT + "?wsdl", GOOD), 403, "Client");
    assertThat(fault(api.with("Host", "nowhere.localhost").post(ENDPOINT, GOOD), 404, "Client"))
        .contains("host");
    assertThat(fault(api.post("/api/soap/other", GOOD), 404, "Client")).contains(ENDPOINT);
    assertThat(fault(api.get(ENDPOINT + "?Tester"), 405, "Client")).contains(Soap.WSDL);
    String overLimit = GOOD + " ".repeat(5 * 1024 * 1024 + 1 - GOOD.length());
    var chunked =
        HttpRequest.BodyPublishers.ofInputStream(
            () -> new ByteArrayInputStream(overLimit.getBytes(UTF_8)));
    assertThat(fault(api.send("POST", ENDPOINT, chunked), 413, "Client")).contains("5 MB");
  }

  @Test
  void guessingIsThrottledAndDoesNotRevealWhichKeysExist() {
    String wrongPassword =
        clientFault(Soap.post(UNION, envelope(credentials("uploader", "x"), UPLOAD)));
    String guess = envelope(credentials("nobody", "x"), UPLOAD);
    for (int attempt = 0; attempt < 10; attempt++) {
      assertThat(clientFault(Soap.post(UNION, guess))).isEqualTo(wrongPassword);
    }
    Answer throttled = Soap.post(UNION, guess);
    assertThat(clientFault(throttled)).contains("too many failed attempts");
    assertThat(throttled.header("Retry-After")).isEqualTo("300");
  }

  @Test
  void theRateLimitRefusesAWholeRequest() {
    TestUnion scarce = Product.union("scarce");
    var accepted = new ArrayList<String>();
    Answer answer;
    // One request is allowed in each clock minute, and a new minute may begin between two.
    do {
      String id = "R" + accepted.size();
      answer =
          Soap.post(
              scarce,
              envelope(
                  credentials("uploader", SetupFile.APP_PASSWORD),
                  Soap.upload("student", Soap.student(id, ""))));
      if (answer.status() == 200) {
        accepted.add(id);
      }
    } while (answer.status() == 200 && accepted.size() < 5);
    assertThat(clientFault(answer)).isEqualTo("API rate limit exceeded");
    assertThat(Integer.parseInt(answer.header("Retry-After"))).isBetween(1, 60);
    assertThat(accepted).isNotEmpty();
    // REST uploads have an allowance of their own, and a delete says whether it found anyone.
    assertThat(
            scarce.send(Fields.of("id", "R" + accepted.size(), "record_type", "Temp_delete")).uid())
        .isNull();
  }
}
