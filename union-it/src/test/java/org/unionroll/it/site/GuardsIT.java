package org.unionroll.it.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unionroll.it.harness.Answer;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.SetupFile;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

class GuardsIT {
  private static final TestUnion UNION = Product.emptyUnion();
  private static final Visitor ADMIN = Visitor.asAdminOf(UNION);
  private static final String FORM = "application/x-www-form-urlencoded";

  @Test
  void pagesAllowOnlyTheSitesOwnScriptsAndAreNeverCachedOrFramed() {
    Answer page = ADMIN.open("/admin/students").answer();

    assertThat(page.headers().allValues("Content-Security-Policy"))
        .singleElement()
        .asString()
        .contains("default-src 'none'", "frame-ancestors 'none'")
        .containsPattern("script-src 'self' 'nonce-[^']+';?$");
    assertThat(page.header("Cache-Control")).isEqualTo("no-store");
    assertThat(page.header("X-Content-Type-Options")).isEqualTo("nosniff");
  }

  @Test
  void aFormFromAnotherSessionOrSiteChangesNothing() {
    String stolen =
        Visitor.asAdminOf(UNION)
            .open("/admin/settings")
            .fill("Name", "Forged")
            .bodyOf("Save settings");
    String own = ADMIN.open("/admin/settings").fill("Name", "Forged").bodyOf("Save settings");

    assertThat(ADMIN.post("/admin/settings", stolen).heading()).isEqualTo("This page has expired");
    ADMIN.post("/admin/settings", own.replaceAll("jakarta.faces.ViewState=[^&]*&", ""));
    ADMIN
        .post("/admin/settings", own.replaceAll("ViewState=[^&]*", "ViewState=stateless"))
        .answer()
        .expect(400);
    ADMIN.open("/admin/settings?" + own).answer().expect(403);
    ADMIN
        .client()
        .with("Content-Type", FORM)
        .with("Origin", "http://elsewhere.localhost")
        .post("/admin/settings", own)
        .expect(403);

    assertThat(ADMIN.open("/admin").textsOf(".brand"))
        .singleElement()
        .asString()
        .startsWith("Union u");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/nowhere",
        "/admin.xhtml",
        "/admin/students.xhtml",
        "/faces/admin.xhtml",
        "/WEB-INF/web.xml",
        "/resources/site/site.js",
        "/admin/student",
        "/admin/student?id=x",
        "/admin/student?id=99999999999999999999",
        "/admin/person?id=0"
      })
  void aWrongAddressGetsAPlainPage(String address) {
    assertThat(ADMIN.open(address).heading()).isEqualTo("Page not found");
    assertThat(ADMIN.answer().expect(404).text())
        .doesNotContain("Exception", "Payara", "org.unionroll");
  }

  @Test
  void theAddressOfStylesAndScriptsServesNothingElse() {
    for (String file :
        List.of("web.xml.xhtml?ln=../WEB-INF", "WEB-INF/web.xml.xhtml?con=..", "none.js")) {
      assertThat(UNION.anonymous().get("/jakarta.faces.resource/" + file).expect(404).text())
          .doesNotContain("web-app", "Payara");
    }
  }

  @Test
  void aFailureInsideAnAjaxRequestShowsNothingInternal() {
    Answer answer =
        ADMIN
            .client()
            .with("Content-Type", FORM)
            .with("Faces-Request", "partial/ajax")
            .post("/admin/students", "jakarta.faces.partial.ajax=true&jakarta.faces.ViewState=1:2");

    assertThat(answer.expect(400).text())
        .contains("This page has expired")
        .doesNotContain("Exception");
  }

  @Test
  void anUnknownHostHasOnlyThePlatformsPages() {
    var visitor = new Visitor(Product.server().at("unknown.localhost"));

    assertThat(visitor.open("/login").status()).isEqualTo(404);
    assertThat(visitor.open("/platform").heading()).isEqualTo("Sign in as the operator");
  }

  @Test
  void anAdminIsNotTheOperator() {
    assertThat(ADMIN.open("/platform/union?id=1").heading()).isEqualTo("Sign in as the operator");
    assertThat(
            ADMIN
                .fill("E-mail address", SetupFile.EMAIL)
                .fill("Password", SetupFile.PASSWORD)
                .submit("Sign in")
                .text())
        .contains("do not match");
    assertThat(ADMIN.open("/platform/setup?token=guess").heading())
        .isEqualTo("This link no longer works");
  }
}
