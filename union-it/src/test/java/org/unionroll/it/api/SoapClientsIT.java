package org.unionroll.it.api;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unionroll.it.harness.Child;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.Scratch;
import org.unionroll.it.harness.SetupFile;
import org.unionroll.it.harness.Soap;
import org.unionroll.it.harness.TestUnion;

/** Clients that share no code with the server, and the examples in the guide, just as printed. */
class SoapClientsIT {
  private static final TestUnion UNION = Product.union("direct");
  private static final String ADDRESS = "127.0.0.1:" + Product.server().port();
  private static final String GUIDE = Scratch.read(Scratch.ROOT.resolve("docs/soap.md"));
  private static final Path CLIENTS = Scratch.ROOT.resolve("union-it/src/test/resources/soap");

  /** Debian's own Python, for which python3-zeep is installed. */
  private static final String PYTHON = "/usr/bin/python3";

  @ParameterizedTest
  @CsvSource({PYTHON + ", client.py, Z", "php, client.php, P"})
  void aClientMadeFromTheWsdlUploadsAndReadsEachError(
      String interpreter, String script, String prefix) {
    String printed =
        run(
            interpreter,
            CLIENTS.resolve(script).toString(),
            "http://" + ADDRESS + Soap.WSDL,
            SetupFile.APP_PASSWORD,
            prefix);
    assertThat(printed)
        .isEqualTo(
            """
            2 sent, 1 succeeded, 1 failed
            @100 Success
            @200 Failed
              RECORD_TYPE_REQUIRED record_type is mandatory
            2 sent, 1 succeeded, 1 failed
            @1 Success
            @2 Failed
              ERR102 INVALID: user forename can't be blank
              ERR112 INVALID: study_type is invalid
            1 sent, 1 succeeded, 0 failed
            @1 Success
            fault: authentication failed: the developer key or the password is not accepted
            """
                .replace("@", prefix));

    JsonObject student =
        UNION.students().stream()
            .filter(row -> row.getString("id").equals(prefix + "1"))
            .findFirst()
            .orElseThrow();
    assertThat(student.getString("forename")).isEqualTo("Zoë");
    assertThat(student.getString("gender")).as("sent as null, so left out").isEqualTo("F");
    assertThat(student.isNull("department")).as("sent empty, so cleared").isTrue();
    assertThat(
            student
                .getJsonArray("additional_identities")
                .getValuesAs((JsonObject entry) -> entry.getString("provider")))
        .containsExactly("moodle", "library");
  }

  @Test
  void theGuidesRequestGetsTheGuidesAnswer() {
    assertThat(withoutLayoutOrUid(runExample("sh", "sh")))
        .isEqualTo(withoutLayoutOrUid(block("xml")));
  }

  @ParameterizedTest
  @CsvSource({PYTHON + ", python", "php, php"})
  void theGuidesClientsPrintWhatItSays(String interpreter, String language) {
    assertThat(runExample(interpreter, language)).isEqualTo(block("text"));
  }

  /** Only the demo's port and password are changed. */
  private static String runExample(String interpreter, String language) {
    String example =
        block(language)
            .replace("127.0.0.1:8080", ADDRESS)
            .replace("demo-app-password", SetupFile.APP_PASSWORD);
    return run(
        interpreter, Scratch.write(Scratch.folder("guide").resolve("example"), example).toString());
  }

  private static String run(String... command) {
    // PHP would otherwise keep the WSDL in /tmp from one run to the next.
    var line = new ArrayList<>(List.of(command));
    if (command[0].equals("php")) {
      line.add(1, "-dsoap.wsdl_cache_enabled=0");
    }
    Child client = Child.start(Scratch.folder("soap"), Map.of("no_proxy", "127.0.0.1"), line);
    assertThat(client.exitStatus()).as(client::output).isZero();
    return client.output();
  }

  private static String block(String language) {
    Matcher block = Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL).matcher(GUIDE);
    assertThat(block.find()).as("a %s example in the guide", language).isTrue();
    return block.group(1);
  }

  private static String withoutLayoutOrUid(String xml) {
    return xml.replaceAll("<\\?xml.*?\\?>|\n *", "").replaceAll("<uid>\\d+", "<uid>");
  }
}
