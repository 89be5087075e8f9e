package org.unionroll.it.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Crowd;
import org.unionroll.it.harness.Mail;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.SetupFile;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

/** The limits stop whoever is guessing, and nobody else. */
class SignInLimitsIT {
  private static final String SHUT_OUT = "Too many failed attempts";

  private final TestUnion union = Product.emptyUnion();

  @Test
  void aCrowdBehindOneAddressCanRegister() {
    Crowd.of(
        8,
        desk -> {
          Visitor visitor = Visitor.to(union);
          IntStream.range(0, 15)
              .forEach(
                  turn -> askForLink(visitor, "/register", desk + "." + turn + "@example.org"));
          return visitor;
        });
    assertThat(Mail.savedFor(union, "7.14@example.org")).hasSize(1);
    assertThat(Visitor.registered(union, "late@example.org").heading()).isEqualTo("My details");
  }

  @Test
  void aScriptWithAnOldAppPasswordDoesNotShutItsUserOutOfTheSite() {
    Map<String, Object> stale = TestUnion.credentials("records");
    stale.put("hash", "0".repeat(64));
    IntStream.range(0, 10).forEach(attempt -> union.authenticate(stale).expect(401));
    union.authenticate(stale).expect(429);
    assertThat(Visitor.asAdminOf(union).heading()).isEqualTo("Dashboard");
  }

  @Test
  void guessesOnTheSiteStopNeitherAScriptNorANewPassword() {
    guessTenTimes();
    union.authenticate(TestUnion.credentials("records")).expect(200);

    askForLink(Visitor.to(union), "/reset", SetupFile.EMAIL);
    assertThat(Visitor.asAdminOf(union).text()).as("asking is not enough").contains(SHUT_OUT);
    String chosen = "a brand new password";
    Visitor.to(union)
        .open(Mail.lastLinkTo(union, SetupFile.EMAIL))
        .fill("New password", chosen)
        .submit("Save password");
    assertThat(Visitor.to(union).signIn(SetupFile.EMAIL, chosen).heading()).isEqualTo("Dashboard");

    guessTenTimes();
    assertThat(Visitor.to(union).signIn(SetupFile.EMAIL, chosen).text()).contains(SHUT_OUT);
  }

  @Test
  void guessesSentTogetherGetNoMoreThanTenAnswers() {
    Map<String, Object> guess = TestUnion.credentials("nobody@example.org", "guess", "records", 1);
    List<Integer> statuses = Crowd.of(16, client -> union.authenticate(guess).status());
    assertThat(statuses).isSubsetOf(401, 429);
    assertThat(statuses).filteredOn(status -> status == 401).hasSizeLessThanOrEqualTo(10);
  }

  private void guessTenTimes() {
    for (int i = 0; i < 10; i++) {
      assertThat(Visitor.to(union).signIn(SetupFile.EMAIL, "guess " + i).text())
          .contains("do not match");
    }
  }

  private static void askForLink(Visitor visitor, String page, String email) {
    assertThat(visitor.open(page).fill("E-mail address", email).submit("Send me a link").text())
        .doesNotContain("Too many");
  }
}
