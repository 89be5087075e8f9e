package org.unionroll.it.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unionroll.it.harness.Answer;
import org.unionroll.it.harness.Child;
import org.unionroll.it.harness.Mail;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.Scratch;
import org.unionroll.it.harness.SetupFile;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

class SignInIT {
  private static final TestUnion UNION = Product.emptyUnion();

  @Test
  void signingInGivesANewSessionIdAndSigningOutEndsIt() {
    Visitor visitor = Visitor.to(UNION).open("/login");
    String before = visitor.cookie();
    String during = visitor.signIn(SetupFile.EMAIL, SetupFile.PASSWORD).cookie();

    assertThat(visitor.heading()).isEqualTo("Dashboard");
    assertThat(during).isNotEqualTo(before);
    assertThat(headingAtAdminWith(before)).isEqualTo("Sign in");
    assertThat(headingAtAdminWith(during)).isEqualTo("Dashboard");
    visitor.submit("Sign out");
    assertThat(headingAtAdminWith(during)).isEqualTo("Sign in");
  }

  @Test
  void everyCookieIsHttpOnlyAndSameSite() {
    Visitor visitor = Visitor.to(UNION).open("/login");
    visitor.fill("E-mail address", SetupFile.EMAIL).fill("Password", SetupFile.PASSWORD);
    Answer signedIn =
        visitor
            .client()
            .with("Content-Type", "application/x-www-form-urlencoded")
            .post("/login", visitor.bodyOf("Sign in"));

    for (Answer answer : List.of(visitor.answer(), signedIn.expect(303))) {
      assertThat(answer.headers().allValues("Set-Cookie"))
          .isNotEmpty()
          .allSatisfy(
              cookie ->
                  assertThat(cookie)
                      .contains("; HttpOnly", "; SameSite=Lax")
                      .doesNotContain("Secure"));
    }
  }

  @Test
  void cookiesAreSecureWhenTheTrustedProxySaysHttps() {
    String answer =
        Child.run(
            Scratch.folder("curl"),
            "curl",
            "--silent",
            "--include",
            "--noproxy",
            "*",
            "--interface",
            Product.PROXY,
            "--header",
            "Host: " + UNION.host(),
            "--header",
            "X-Forwarded-Proto: https",
            "http://127.0.0.1:" + Product.server().port() + "/login");

    assertThat(answer.lines().filter(line -> line.startsWith("Set-Cookie")))
        .isNotEmpty()
        .allMatch(line -> line.endsWith("; Secure"));
  }

  @Test
  void aWrongPasswordAndAnUnknownAddressReadAlike() {
    assertThat(Visitor.to(UNION).signIn(SetupFile.EMAIL, "wrong").text())
        .contains("That e-mail address and password do not match.")
        .isEqualTo(Visitor.to(UNION).signIn("nobody@example.org", "wrong").text());
  }

  @Test
  void tenFailuresShutOutEvenTheRightPassword() {
    TestUnion guessed = Product.emptyUnion();
    for (int i = 0; i < 10; i++) {
      assertThat(Visitor.to(guessed).signIn("IT@fibchester.example", "guess " + i).text())
          .contains("do not match");
    }

    assertThat(Visitor.asAdminOf(guessed).text()).contains("Too many failed attempts");
    assertThat(Visitor.asAdminOf(UNION).heading()).isEqualTo("Dashboard");
  }

  @Test
  void aResetEndsTheOldPasswordItsSessionsAndOtherLinks() {
    String email = "forgetful@example.org";
    Visitor before = Visitor.registered(UNION, email);
    askForLink(email);
    String unused = Mail.lastLinkTo(UNION, email);
    askForLink(email);
    assertThat(before.open("/me").heading()).isEqualTo("My details");

    Visitor visitor = Visitor.to(UNION).open(Mail.lastLinkTo(UNION, email));
    assertThat(visitor.fill("New password", "too short").submit("Save password").text())
        .contains("12 to 200 characters");
    visitor.fill("New password", "a brand new password").submit("Save password");

    assertThat(before.open("/me").heading()).isEqualTo("Sign in");
    assertThat(visitor.open(unused).heading()).isEqualTo("This link no longer works");
    assertThat(visitor.signIn(email, SetupFile.PASSWORD).text()).contains("do not match");
    assertThat(visitor.signIn(email, "a brand new password").heading()).isEqualTo("My details");
  }

  @Test
  void askingForALinkDoesNotShowWhoHasAnAccount() {
    assertThat(askForLink(SetupFile.EMAIL).text())
        .isEqualTo(askForLink("stranger@example.org").text());
  }

  @Test
  void oneAddressGetsAtMostFiveLinksAnHour() {
    IntStream.range(0, 5).forEach(i -> askForLink("flooded@example.org"));

    assertThat(askForLink("flooded@example.org").text())
        .contains("Several links have already gone");
    assertThat(Mail.savedFor(UNION, "flooded@example.org")).hasSize(5);
  }

  @Test
  void anAddressCannotAddHeadersToTheMail() {
    assertThat(askForLink("a@example.org\r\nBcc: b@example.org").text())
        .contains("That is not an e-mail address.");
  }

  @Test
  void aLinkIgnoresAPortThatTheHostHeaderMadeUp() {
    new Visitor(Product.server().at(UNION.host() + ":6666"))
        .open("/reset")
        .fill("E-mail address", "port@example.org")
        .submit("Send me a link");

    assertThat(Mail.savedFor(UNION, "port@example.org").get(0).body())
        .contains("http://" + UNION.host() + "/password?token=");
  }

  @ParameterizedTest
  @CsvSource({
    "/admin/calls?show=refused, API calls",
    "/login?next=//elsewhere.localhost/admin, Dashboard",
    "/login?next=http://elsewhere.localhost, Dashboard"
  })
  void signingInLeadsBackToThePageAskedForButNeverToAnotherSite(String address, String heading) {
    Visitor visitor =
        Visitor.to(UNION)
            .open(address)
            .fill("E-mail address", SetupFile.EMAIL)
            .fill("Password", SetupFile.PASSWORD);

    assertThat(visitor.submit("Sign in").heading()).isEqualTo(heading);
  }

  private static Visitor askForLink(String email) {
    return Visitor.to(UNION).open("/reset").fill("E-mail address", email).submit("Send me a link");
  }

  private static String headingAtAdminWith(String cookie) {
    return Visitor.to(UNION).withCookie(cookie).open("/admin").heading();
  }
}
