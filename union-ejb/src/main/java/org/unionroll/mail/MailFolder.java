package org.unionroll.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Collection;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unionroll.installation.Housekeeping;
import org.unionroll.installation.Settings;
import org.unionroll.tenant.Union;
import org.unionroll.text.Sha256;
import org.unionroll.text.Text;

/** Holds mail as files when there is no mail server, for a week. */
@ApplicationScoped
public class MailFolder {
  private static final Duration KEPT_FOR = Duration.ofDays(7);
  private static final Pattern NAME =
      Pattern.compile("(\\d{1,18})-([0-9a-f]{16})-\\d+\\.(?:eml|tmp)");

  @Inject private Event<Forgotten> requests;
  @Inject private Clock clock;

  record Forgotten(Set<String> marks) {}

  /** A temporary file is readable by its owner alone, and mail holds links that open accounts. */
  void keep(Union union, String to, Message message) throws IOException, MessagingException {
    String prefix = clock.millis() + "-" + markOf(union, to) + "-";
    Path file = Files.createTempFile(Files.createDirectories(folder()), prefix, ".tmp");
    try (OutputStream out = Files.newOutputStream(file)) {
      message.writeTo(out);
    }
    // Whoever watches the folder sees only whole messages.
    Files.move(
        file, file.resolveSibling(String.valueOf(file.getFileName()).replace(".tmp", ".eml")));
  }

  /** Deletes what this union has written to these addresses, once the transaction has committed. */
  public void forget(Union union, Collection<String> emailKeys) {
    requests.fire(
        new Forgotten(
            emailKeys.stream().map(email -> markOf(union, email)).collect(Collectors.toSet())));
  }

  /** A dry run rolls its erasures back, which a deleted file could not follow. */
  void deleteForgotten(@Observes(during = TransactionPhase.AFTER_SUCCESS) Forgotten request) {
    delete(name -> request.marks().contains(name.group(2)));
  }

  void clearOld(@Observes Housekeeping sweep) {
    long oldest = sweep.now().minus(KEPT_FOR).toEpochMilli();
    delete(name -> Long.parseLong(name.group(1)) < oldest);
  }

  private static void delete(Predicate<Matcher> unwanted) {
    if (Files.notExists(folder())) {
      return;
    }
    try (var files = Files.newDirectoryStream(folder())) {
      for (Path file : files) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        if (name.matches() && unwanted.test(name)) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot clear the mail folder", e);
    }
  }

  /** Lets one person's mail be found without reading every file. */
  private static String markOf(Union union, String email) {
    return Sha256.hex(union.id() + " " + Text.key(email)).substring(0, 16);
  }

  private static Path folder() {
    return Settings.dataFolder().resolve("mail");
  }
}
