package org.unionroll.it.site;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.user.GreenMailUser;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HashMap;
import org.unionroll.it.harness.Browser;
import org.unionroll.it.harness.Mail;
import org.unionroll.it.harness.MariaDb;
import org.unionroll.it.harness.Scratch;
import org.unionroll.it.harness.Server;

/** A server that starts empty, with a real mail server and a database that tests can reach. */
final class OwnInstallation {
  static final String PASSWORD = "three rändom words";
  static final String OPERATOR = "operator@host.example";

  private static final GreenMail SMTP =
      new GreenMail(new ServerSetup(Scratch.freePort(), "127.0.0.1", "smtp"));
  private static final MariaDb DATABASE = new MariaDb();

  static final GreenMailUser SMTP_USER = startMailServer();
  static final Server SERVER = start();
  static final String OPERATOR_LINK = Mail.linkIn(SERVER.process().output());

  static {
    browser()
        .open(OPERATOR_LINK)
        .fill("E-mail address", OPERATOR)
        .fill("New password", PASSWORD)
        .follow("Create the operator");
  }

  private OwnInstallation() {}

  static Browser browser() {
    return new Browser(SERVER, "127.0.0.1");
  }

  /** Adds a union at slug.localhost, and leaves the operator on the list of unions. */
  static Browser addUnion(String slug, String admin) {
    return browser()
        .open("/platform")
        .signIn(OPERATOR, PASSWORD)
        .fill("Name", "Undeb Myfyrwyr " + slug)
        .fill("Short name", slug)
        .fill("Domains", slug + ".localhost")
        .fill("First admin's e-mail address", admin)
        .follow("Add union");
  }

  static Browser choosePassword(Browser browser, String email) {
    return browser
        .open(Mail.linkIn(lastMailTo(email).body()))
        .fill("New password", PASSWORD)
        .follow("Save password");
  }

  static Mail lastMailTo(String email) {
    return Arrays.stream(SMTP.getReceivedMessages())
        .map(Mail::of)
        .filter(mail -> mail.to().equals(email))
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  /** For moving stored times back, where waiting would take days. */
  static void update(String sql) throws SQLException {
    try (Connection connection = DATABASE.connect();
        Statement statement = connection.createStatement()) {
      assertThat(statement.executeUpdate(sql)).isPositive();
    }
  }

  private static GreenMailUser startMailServer() {
    SMTP.start();
    return SMTP.setUser("register@host.example", "register", "smtp secret");
  }

  private static Server start() {
    var settings = new HashMap<>(DATABASE.settings());
    settings.put("UNION_SMTP_HOST", "127.0.0.1");
    settings.put("UNION_SMTP_PORT", Integer.toString(SMTP.getSmtp().getPort()));
    settings.put("UNION_SMTP_SECURITY", "none");
    settings.put("UNION_SMTP_USER", SMTP_USER.getLogin());
    settings.put("UNION_SMTP_PASSWORD", SMTP_USER.getPassword());
    settings.put("UNION_MAIL_FROM", SMTP_USER.getEmail());
    // Without the optimising compiler, each of these tests' many passwords would take a second.
    settings.put("UNION_JAVA_OPTIONS", "");
    return Server.micro(Scratch.folder("empty"), settings);
  }
}
