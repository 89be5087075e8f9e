package org.unionroll.people;

import java.time.Duration;
import org.unionroll.mail.Letter;
import org.unionroll.tenant.Union;

/** Why a password link is sent, which settles its words and how long it works. */
enum LinkPurpose {
  REGISTRATION(
      "Confirm your e-mail address",
      "Someone, probably you, asked for an account with %s. You do not have one yet."),
  RESET(
      "Choose a new password",
      "Someone, probably you, asked for a new password for your account with %s."),
  INVITATION("You have been invited", "You have been given an account with %s.");

  private final String subject;
  private final String opening;

  LinkPurpose(String subject, String opening) {
    this.subject = subject;
    this.opening = opening;
  }

  Duration lifetime() {
    return this == INVITATION ? Duration.ofDays(7) : Duration.ofHours(1);
  }

  Letter letter(Union union, String to, String link) {
    String body =
        """
        Hello,

        %s

        To choose your password, open this link within %s. It works once.

        %s

        If you were not expecting this message, ignore it and nothing will change.
        """
            .formatted(
                opening.formatted(union.name()),
                this == INVITATION ? "seven days" : "an hour",
                link);
    return new Letter(to, subject + ": " + union.name(), body);
  }

  /** Goes in place of a link, so that the page can answer the same for every address. */
  static Letter refusal(Union union, String to, String site) {
    String body =
        """
        Hello,

        Someone, probably you, asked %s for a password link at %s.

        None can be sent yet. The account at this address has permissions, and the university
        has since taken the address from its student. Ask the union's staff to check the account.
        """
            .formatted(union.name(), site);
    return new Letter(to, "Your address must be checked first: " + union.name(), body);
  }
}
