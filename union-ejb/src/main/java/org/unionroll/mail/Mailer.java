package org.unionroll.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unionroll.Refusal;
import org.unionroll.tenant.Union;
import org.unionroll.tenant.Unions;

/** Sends a union's mail to the SMTP server or, with none set, to the mail folder. */
@ApplicationScoped
public class Mailer {
  private static final Logger LOG = Logger.getLogger(Mailer.class.getName());

  @Inject private MailFolder folder;
  @Inject private Unions unions;

  /** Whether mail leaves this server at all. */
  public boolean delivers() {
    return MailServer.fromSettings().isPresent();
  }

  public void send(Union union, Letter letter) {
    Optional<MailServer> server = MailServer.fromSettings();
    try {
      Message message =
          compose(union, letter, server.map(MailServer::properties).orElseGet(Properties::new));
      if (server.isPresent()) {
        server.get().send(message);
      } else {
        folder.keep(union, letter.to(), message);
      }
    } catch (MessagingException | IOException e) {
      // Only the kinds of failure are logged: a mail server's own words quote the recipient.
      LOG.warning(() -> "Mail could not be sent: " + kindsOf(e));
      throw new Refusal(
          Refusal.Kind.CONFLICT,
          "the e-mail could not be sent; check the address, or try again later");
    }
  }

  private Message compose(Union union, Letter letter, Properties properties)
      throws MessagingException, IOException {
    String from = MailServer.sender().orElseGet(() -> "no-reply@" + unions.domainsOf(union).get(0));
    // Without a sender here, the Message-ID would give away the server's user and host names.
    properties.setProperty("mail.from", from);
    properties.setProperty(
        "mail.mime.allowutf8",
        String.valueOf(!StandardCharsets.US_ASCII.newEncoder().canEncode(letter.to())));
    var message = new MimeMessage(Session.getInstance(properties));
    message.setFrom(new InternetAddress(from, union.name(), UTF_8.name()));
    message.setRecipient(Message.RecipientType.TO, new InternetAddress(letter.to(), null));
    message.setSubject(letter.subject(), UTF_8.name());
    message.setText(letter.body(), UTF_8.name());
    message.setHeader("Auto-Submitted", "auto-generated");
    return message;
  }

  private static String kindsOf(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .map(cause -> cause.getClass().getSimpleName())
        .collect(Collectors.joining(", from "));
  }
}
