package org.unionroll.it.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes SOAP requests by hand, as a script with no toolkit would, and reads their answers. */
public final class Soap {
  public static final String ENDPOINT = "/api/soap/union_ws";
  public static final String WSDL = ENDPOINT + "/wsdl";
  public static final String ENVELOPE_NAMESPACE = "http://schemas.xmlsoap.org/soap/envelope/";
  public static final String CREDENTIALS = credentials("records", SetupFile.APP_PASSWORD);

  private Soap() {}

  public static String credentials(String key, String password) {
    return "<u:credentials><u:developer_key>%s</u:developer_key><u:password>%s</u:password></u:credentials>"
        .formatted(key, password);
  }

  public static String envelope(String header, String body) {
    return """
        <s:Envelope xmlns:s="%s" xmlns:u="urn:unionroll:union_ws"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
          <s:Header>%s</s:Header>
          <s:Body>%s</s:Body>
        </s:Envelope>
        """
        .formatted(ENVELOPE_NAMESPACE, header, body);
  }

  /** The operation for a kind of record, such as "student", around XML for its records. */
  public static String upload(String kind, String records) {
    return "<upload_%1$ss xmlns='urn:unionroll:union_ws'>%2$s</upload_%1$ss>"
        .formatted(kind, records);
  }

  /** A whole request to upload students. */
  public static String students(String records) {
    return envelope(CREDENTIALS, upload("student", records));
  }

  /** A valid student, with more XML after its fields. */
  public static String student(String id, String more) {
    return "<student>" + content(Fields.student(id).values()) + more + "</student>";
  }

  public static String request(String kind, List<Fields> records) {
    return envelope(
        CREDENTIALS,
        upload(
            kind,
            records.stream()
                .map(record -> element(kind, record.values()))
                .collect(Collectors.joining())));
  }

  public static Answer post(TestUnion union, String envelope) {
    return union
        .anonymous()
        .with("Content-Type", "text/xml; charset=utf-8")
        .post(ENDPOINT, envelope);
  }

  public static List<Result> results(Answer answer) {
    Xml xml = xmlOf(answer.expect(200));
    List<Result> results = xml.all("result").stream().map(Soap::resultOf).toList();
    long failed = results.stream().filter(result -> !result.errors().isEmpty()).count();
    assertThat(
            Stream.of("total", "success", "failure")
                .map(name -> Long.valueOf(xml.one(name).text())))
        .containsExactly((long) results.size(), results.size() - failed, failed);
    return results;
  }

  /** Checks that this is a fault with that status and code, and gives its cause. */
  public static String fault(Answer answer, int status, String code) {
    Xml fault = xmlOf(answer.expect(status)).one("Fault");
    String[] name = fault.one("faultcode").text().split(":");
    assertThat(fault.element().lookupNamespaceURI(name[0])).isEqualTo(ENVELOPE_NAMESPACE);
    assertThat(name[1]).as(answer::text).isEqualTo(code);
    assertThat(answer.text()).doesNotContain("Exception", "org.unionroll", "com.sun");
    return fault.one("faultstring").text();
  }

  public static String clientFault(Answer answer) {
    return fault(answer, 500, "Client");
  }

  private static Xml xmlOf(Answer answer) {
    assertThat(answer.header("Content-Type")).startsWith("text/xml");
    assertThat(answer.headers().map()).containsKeys("Date", "X-Request-Id", "X-Runtime");
    return Xml.parse(answer.bytes());
  }

  private static Result resultOf(Xml result) {
    return new Result(
        result.one("status").text(),
        result.all("uid").stream().map(uid -> Long.valueOf(uid.text())).findFirst().orElse(null),
        result.all("error").stream()
            .map(error -> error.one("error_code").text() + " " + error.one("error_message").text())
            .toList(),
        result.all("warning").stream().map(Xml::text).toList());
  }

  private static String element(Object name, Object value) {
    return "<" + name + ">" + content(value) + "</" + name + ">";
  }

  private static String content(Object value) {
    if (value instanceof Map<?, ?> fields) {
      return fields.entrySet().stream()
          .map(field -> element(field.getKey(), field.getValue()))
          .collect(Collectors.joining());
    }
    if (value instanceof List<?> entries) {
      return entries.stream()
          .map(entry -> element("identity", entry))
          .collect(Collectors.joining());
    }
    return value.toString().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
