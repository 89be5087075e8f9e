package org.unionroll.it.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.unionroll.it.harness.Answer;
import org.unionroll.it.harness.Eventually;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.Server;
import org.unionroll.it.harness.Soap;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Xml;

/** What every door says while the database is away. */
final class Unavailable {
  private Unavailable() {}

  static void awaitAt(Server server) {
    Eventually.until(
        "readiness fails", () -> server.at("localhost").get("/health/ready").status() == 503);
  }

  /** The union must already have its token. */
  static void assertEveryDoorOf(TestUnion union) {
    Answer rest =
        union.api().post(TestUnion.STUDENTS, Fields.json(List.of(Fields.student("lost"))));
    Answer file = union.api().post(FileImport.STUDENTS, FileImport.HEADER + FileImport.row("lost"));
    Answer soap = Soap.post(union, Soap.students(Soap.student("lost", "")));
    Answer page = union.anonymous().get("/login");

    rest.refusal(503);
    file.refusal(503);
    assertThat(soap.expect(503).header("Content-Type")).startsWith("text/xml");
    assertThat(Xml.parse(soap.bytes()).one("faultcode").text()).endsWith(":Server");
    assertThat(page.expect(503).text()).contains("The site is unavailable for a moment");
    assertThat(List.of(rest, file, soap, page))
        .allSatisfy(
            answer -> assertThat(answer.headers().allValues("Retry-After")).containsExactly("10"));
  }
}
