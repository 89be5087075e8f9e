package org.unionroll.it.sso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.student;

import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unionroll.it.harness.Accessibility;
import org.unionroll.it.harness.Answer;
import org.unionroll.it.harness.Browser;
import org.unionroll.it.harness.Visitor;

/** Ways of becoming Ann, who has registered, without her password at her own university. */
class GuardsIT {
  private static final String HOST = "fibchester.localhost";
  private static final Vouched ANN =
      Vouched.at("fibchester").with("eppn", "ann%40fibchester.example");
  private static final List<String> PATHS =
      List.of(
          "/sso/login",
          "/sso/login;x=1",
          "/sso/login/",
          "/sso//login",
          "//sso/login",
          "/sso/%6cogin",
          "/sso;x/login",
          "/sso/./login",
          "/api/..;/sso/login",
          "/api/../sso/login",
          "/api/%2e%2e/sso/login",
          "/sso/login%3bx",
          "/sso%2flogin",
          "/SSO/LOGIN",
          "/sso/login.xhtml",
          "/Shibboleth.sso/..;/sso/login",
          "/sso/register",
          "/login",
          "/me");

  @BeforeAll
  static void annRegisters() {
    Production.union("fibchester").send(student("ann")).stored();
    assertThat(ANN.registers().text()).contains("Student id ann");
  }

  @Test
  void theHeadersThatTheseTestsForgeAreTheOnesThatWork() {
    assertThat(signsIn(straightToPayara().with(ANN.headers()), "/sso/login")).isTrue();
  }

  @Test
  void apacheDropsAClientsIdentityHeadersOnEveryPathEvenWithTheSecret() {
    Curl forger = Production.PROXY.to(HOST).with(ANN.headers());
    assertThat(PATHS).noneMatch(path -> signsIn(forger, path));
    assertThat(forger.get("/sso/login").expect(302).header("Location"))
        .contains(Universities.host("fibchester"));
  }

  @Test
  void payaraBelievesNoHeadersWithoutThisUnionsSecret() {
    for (String secret : List.of("", "wrong", Production.secretOf("by-eppn"))) {
      Curl forger = straightToPayara().with(ANN.with("X-Sso-Secret", secret).headers());
      assertThat(PATHS).noneMatch(path -> signsIn(forger, path));
    }
  }

  @Test
  void noOtherPageReadsIdentityHeaders() {
    Curl withSecret = straightToPayara().with(ANN.headers());
    assertThat(List.of("/", "/login", "/me", "/sso/register", "/api/users"))
        .noneMatch(path -> signsIn(withSecret, path));
  }

  @Test
  void aUnionWithNoSecretHasNoSingleSignOn() {
    Visitor visitor = new Vouched("secretless", ANN.headers()).with("X-Sso-Secret", "").arrives();
    assertThat(visitor.status()).isEqualTo(404);
    assertThat(visitor.open("/login").text()).doesNotContain("university");
  }

  @Test
  void theApplicationItselfRefusesAnotherProvider() {
    Visitor visitor =
        ANN.with("Shib-Identity-Provider", Universities.entityId("otherton")).arrives();
    assertThat(visitor.text()).contains("did not come from this union's university");
    assertThat(visitor.open("/me").heading()).isEqualTo("Sign in");
  }

  @Test
  void theSpRefusesTheOtherUnionsProvider() {
    Browser browser = Production.browserAt("fibchester");
    browser.open(Production.UNIVERSITIES.unsolicited("otherton", Production.PROXY.site(HOST)));
    Universities.signIn(browser, "impostor");
    assertThat(browser.path()).isEqualTo("/Shibboleth.sso/SAML2/POST");
    assertThat(browser.text()).contains("We could not sign you in");
    Accessibility.check("sso-refused-by-sp");
    assertThat(browser.open("/me").path()).isEqualTo("/login");

    Answer asked =
        Production.PROXY
            .to(HOST)
            .get("/Shibboleth.sso/Login?entityID=" + Universities.entityId("otherton"));
    assertThat(asked.text()).contains("Unable to locate metadata");
  }

  @Test
  void metadataWithAnotherSignatureIsNotTrusted() {
    assertThat(Production.PROXY.to("missigned.localhost").get("/sso/login").text())
        .contains("Unable to locate metadata");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nameless", "misscoped"})
  void anEmptyIdentifierSignsNobodyInWhateverTheBrowserAdds(String user) {
    Browser browser = Production.browserAt("fibchester");
    browser.sendHeaders(ANN.headers());
    Universities.signIn(browser.open("/sso/login"), user);
    assertThat(browser.text()).contains("did not send the attribute eppn");
    Accessibility.check("sso-attribute-missing");
    assertThat(browser.open("/me").path()).isEqualTo("/login");
  }

  @Test
  void signingInAndOutLeadNowhereElse() {
    String elsewhere = "https://elsewhere.localhost/";
    Answer out = Production.PROXY.to(HOST).get("/Shibboleth.sso/Logout?return=" + elsewhere);
    assertThat(out.headers().firstValue("Location")).isEmpty();
    Curl ann = straightToPayara().with(ANN.headers());
    assertThat(ann.get("/sso/login?next=" + elsewhere).header("Location")).isEqualTo("/");
    assertThat(ann.get("/sso/login?next=/me").header("Location")).isEqualTo("/me");
  }

  @Test
  void aSessionPlantedBeforehandIsWorthNothing() {
    String planted = Visitor.to(Production.union("fibchester")).open("/login").cookie();
    straightToPayara().with(ANN.headers()).with("Cookie", planted).get("/sso/login").expect(303);
    assertThat(straightToPayara().with("Cookie", planted).get("/me").header("Location"))
        .startsWith("/login");
  }

  @Test
  void onlyAnAdminCanMakeATestSignIn() {
    assertThat(ANN.arrives().open("/sso/login?test").status()).isEqualTo(403);
  }

  private static Curl straightToPayara() {
    return new Curl("http://127.0.0.1:" + Production.PAYARA.port(), List.of()).with("Host", HOST);
  }

  private static boolean signsIn(Curl client, String path) {
    Curl browser = client.withNewCookieJar();
    browser.get(path);
    return browser.get("/me").status() == 200;
  }
}
