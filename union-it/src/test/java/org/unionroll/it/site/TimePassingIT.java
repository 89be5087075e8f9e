package org.unionroll.it.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.site.OwnInstallation.PASSWORD;
import static org.unionroll.it.site.OwnInstallation.addUnion;
import static org.unionroll.it.site.OwnInstallation.choosePassword;
import static org.unionroll.it.site.OwnInstallation.lastMailTo;
import static org.unionroll.it.site.OwnInstallation.update;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Accessibility;
import org.unionroll.it.harness.Browser;
import org.unionroll.it.harness.Mail;
import org.unionroll.it.harness.Scratch;
import org.unionroll.it.harness.Visitor;

class TimePassingIT {
  private static final String QUIET = "The feed has gone quiet";
  private static final String AGE_IMPORTS =
      "UPDATE feed_import SET finished_at = finished_at - %d WHERE union_id = (SELECT id FROM students_union WHERE slug = 'quiet')";

  @Test
  void aWeekWithoutStudentsIsWarnedOfAndAnEndedCourseMakesAnAlumnus() throws SQLException {
    String admin = "manager@quiet.example";
    Browser browser = choosePassword(addUnion("quiet", admin), admin).signIn(admin, PASSWORD);
    Path file =
        Scratch.write(
            Scratch.folder("upload").resolve("students.csv"),
            "id,forename,surname,dob,institution_email,end_date,record_type\nQ1,Al,Li,03/04/2001,"
                + admin
                + ",30/06/2099,New\n");
    browser
        .follow("Uploads")
        .choose("File", file)
        .follow("Upload")
        .follow("Run now")
        .awaitText("1 row, ended");

    update(AGE_IMPORTS.formatted(Duration.ofDays(6).toMillis()));
    assertThat(browser.follow("Dashboard").text()).doesNotContain(QUIET);
    update(AGE_IMPORTS.formatted(Duration.ofDays(2).toMillis()));
    assertThat(browser.reload().text()).contains(QUIET);
    Accessibility.check("dashboard-quiet");
    browser
        .follow("Elections")
        .fill("Name", "Spring")
        .follow("Add election")
        .follow("Add a post")
        .fill("Name", "President")
        .follow("Save post");
    assertThat(browser.click("Freeze the roll").text()).contains("The feed is stale");
    browser.follow("Dashboard");

    update("UPDATE student SET end_date = '2020-06-30' WHERE id = 'Q1'");
    update(
        "UPDATE headcount SET end_date = '2020-06-30' WHERE union_id IN (SELECT union_id FROM student WHERE id = 'Q1')");
    assertThat(browser.reload().textsOf(".figures b")).containsExactly("0", "1", "0");
    assertThat(browser.follow("Alumni").textsOf("tbody a")).containsExactly("Li, Al");
    assertThat(browser.follow("My details").text())
        .contains(
            "You do not count as a current student",
            "ended on 30/06/2020",
            "your university says that your course has ended");
    assertThat(browser.follow("User groups").textsOf("tbody tr"))
        .contains("Alumni Built in 1", "Confirmed Students Built in 0");
  }

  @Test
  void anInvitationLastsSevenDays() throws SQLException {
    String admin = "manager@slow.example";
    Browser browser = addUnion("slow", admin);
    String link = Mail.linkIn(lastMailTo(admin).body());
    String age =
        "UPDATE password_link SET expires_at = expires_at - %d WHERE email = '" + admin + "'";

    update(age.formatted(Duration.ofDays(6).toMillis()));
    assertThat(browser.open(link).textOf("h1")).isEqualTo("Choose your password");
    update(age.formatted(Duration.ofDays(1).toMillis()));
    assertThat(browser.fill("New password", PASSWORD).follow("Save password").textOf("h1"))
        .isEqualTo("This link no longer works");
  }

  @Test
  void oneClientCanAskForTenThousandLinksAnHour() throws SQLException {
    addUnion("fair", "manager@fair.example");
    String ofFair = " WHERE union_id = (SELECT id FROM students_union WHERE slug = 'fair')";
    String age = "UPDATE failed_attempt SET failed_at = failed_at - %d" + ofFair;
    String refused = "Too many links";

    register("first@fair.example");
    update(
        "INSERT INTO failed_attempt (union_id, subject_hash, failed_at) SELECT union_id, subject_hash, failed_at FROM failed_attempt, seq_1_to_9998"
            + ofFair);
    assertThat(register("last@fair.example")).doesNotContain(refused);
    update(age.formatted(Duration.ofMinutes(50).toMillis()));
    assertThat(register("late@fair.example")).contains(refused);
    update(age.formatted(Duration.ofMinutes(10).toMillis()));
    register("late@fair.example");
    assertThat(lastMailTo("late@fair.example").body()).contains("/password?token=");
  }

  private static String register(String email) {
    return new Visitor(OwnInstallation.SERVER.at("fair.localhost"))
        .open("/register")
        .fill("E-mail address", email)
        .submit("Send me a link")
        .text();
  }
}
