package org.unionroll.mail;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Transport;
import java.util.Optional;
import java.util.Properties;
import org.unionroll.Refusal;
import org.unionroll.installation.Settings;
import org.unionroll.text.EmailAddress;
import org.unionroll.text.Text;

/** The SMTP server that the operator has named. */
public final class MailServer {
  private static final String TIMEOUT_MILLIS = "10000";

  private final Properties properties = new Properties();

  private MailServer(String host) {
    String security = Settings.get("UNION_SMTP_SECURITY").map(Text::key).orElse("starttls");
    int usualPort =
        switch (security) {
          case "starttls" -> 587;
          case "tls" -> 465;
          case "none" -> 25;
          default -> throw Refusal.invalid("UNION_SMTP_SECURITY must be starttls, tls or none");
        };
    set("host", host);
    set("port", Settings.port("UNION_SMTP_PORT").orElse(usualPort));
    set("starttls.enable", security.equals("starttls"));
    set("starttls.required", security.equals("starttls"));
    set("ssl.enable", security.equals("tls"));
    set("ssl.checkserveridentity", true);
    set("connectiontimeout", TIMEOUT_MILLIS);
    set("timeout", TIMEOUT_MILLIS);
  }

  /** Gives nothing if none is named, and refuses a mistake in any of the mail settings. */
  public static Optional<MailServer> fromSettings() {
    if (sender().filter(address -> !EmailAddress.isValid(address)).isPresent()) {
      throw Refusal.invalid("UNION_MAIL_FROM must be an e-mail address, with no name beside it");
    }
    return Settings.get("UNION_SMTP_HOST").map(MailServer::new);
  }

  static Optional<String> sender() {
    return Settings.get("UNION_MAIL_FROM");
  }

  Properties properties() {
    return properties;
  }

  void send(Message message) throws MessagingException {
    Optional<String> user = Settings.get("UNION_SMTP_USER");
    if (user.isPresent()) {
      Transport.send(message, user.get(), Settings.get("UNION_SMTP_PASSWORD").orElse(""));
    } else {
      Transport.send(message);
    }
  }

  private void set(String name, Object value) {
    properties.setProperty("mail.smtp." + name, value.toString());
  }
}
