package org.unionroll.it.sso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.student;

import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Accessibility;
import org.unionroll.it.harness.Browser;

/** Students in Chromium, through Apache, shibd and their university. */
class JourneyIT {
  private static final String THROUGH_UNIVERSITY = "Sign in through your university";

  @Test
  void aStudentRegistersOnceAndThenGoesStraightIn() {
    Production.union("fibchester")
        .send(student("sob1").with("forename", "Siân", "surname", "Ó Briain"))
        .stored();
    Browser browser = Production.browserAt("fibchester").open("/").follow(THROUGH_UNIVERSITY);
    Universities.signIn(browser, "sian");
    assertThat(browser.text())
        .contains(
            "Forename Siân", "Surname Ó Briain", "E-mail address siân+union@fibchester.example");
    Accessibility.check("sso-register-student");

    browser.follow("Create my account");
    assertThat(browser.text())
        .contains(
            "You count as a current student",
            "Student id sob1",
            "Surname Ó Briain",
            "Permissions None");
    Accessibility.check("me-sso");
    assertThat(browser.open("/admin").textOf("h1")).isEqualTo("You do not have access");

    browser.open("/me").follow("Sign out");
    assertThat(browser.open("/me").path()).isEqualTo("/login");
    assertThat(browser.follow(THROUGH_UNIVERSITY).host())
        .as("neither the SP nor the university lets the next person in as her")
        .isEqualTo(Universities.host("fibchester"));

    Universities.signIn(browser, "sian");
    assertThat(browser.path()).isEqualTo("/me");
    assertThat(browser.text()).contains("Student id sob1");
    assertThat(Production.PROXY.logs() + Production.PAYARA.process().output())
        .contains("GET /sso/login")
        .doesNotContain("sob1", "Briain", Production.secretOf("fibchester"));
  }

  @Test
  void aUnionMayLeaveItToTheUniversityWhetherToAskAgain() {
    Browser browser = Production.browserAt("otherton").open("/sso/login");
    Universities.signIn(browser, "zoe").follow("Create my account").follow("Sign out");

    browser.follow(THROUGH_UNIVERSITY).awaitText("zoe@otherton.example");
    assertThat(browser.path()).isEqualTo("/me");
  }

  @Test
  void aUnionsSecondDomainSignsInAtItsFirst() {
    Browser browser = Production.browserAt("www.fibchester").open("/sso/login");
    assertThat(Universities.signIn(browser, "nameless").host()).isEqualTo("fibchester.localhost");
  }
}
