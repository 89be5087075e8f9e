package org.unionroll.access;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Supplier;
import org.unionroll.tenant.Union;

/** Checks the credentials of programs. No transaction is held while a password is hashed. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Authenticator {
  @Inject private Accounts accounts;
  @Inject private Developers developers;
  @Inject private Passwords passwords;
  @Inject private SecretBox box;
  @Inject private Tokens tokens;
  @Inject private Throttle throttle;
  @Inject private Clock clock;

  /** A new token, and whom it stands for. */
  public record Grant(Caller caller, String token) {}

  private record Proven(Account account, Developer developer) {}

  public Grant authenticate(Union union, String address, Credentials credentials) {
    Optional<Account> found = accounts.withEmail(union, credentials.email());
    String stamp = found.map(Account::stamp).orElse("");
    Proven proven =
        throttled(
            new Guesses(
                throttle, union.id(), Guesses.Way.REST, address, credentials.email(), stamp),
            () -> prove(union, found, credentials));
    return new Grant(
        Caller.of(union, proven.developer, proven.account.id()),
        tokens.issue(union, proven.account, proven.developer));
  }

  /** For SOAP, where a developer's key and password come with every request. */
  public Caller authenticateDeveloper(Union union, String address, String appId, String password) {
    return throttled(
        new Guesses(throttle, union.id(), Guesses.Way.SOAP, address, appId, ""),
        () -> {
          Developer developer = activeDeveloper(union, appId);
          if (!Secrets.same(password, passwordOf(developer))) {
            throw new AuthenticationFailure("The developer's password is wrong");
          }
          return Caller.of(union, developer, null);
        });
  }

  private static <T> T throttled(Guesses guesses, Supplier<T> attempt) {
    guesses.requireLeft();
    try {
      T proven = attempt.get();
      guesses.requireLeft();
      return proven;
    } catch (AuthenticationFailure failure) {
      guesses.wrong();
      throw failure;
    }
  }

  private Proven prove(Union union, Optional<Account> found, Credentials credentials) {
    boolean rightPassword =
        passwords.matches(credentials.password(), found.map(Account::passwordHash).orElse(null));
    Account account =
        found.orElseThrow(() -> new AuthenticationFailure("No user has that e-mail address"));
    if (!rightPassword) {
      throw new AuthenticationFailure("The user's password is wrong");
    }
    if (!account.permissions().contains(Permission.ALLOW_ACCESS)) {
      throw new AuthenticationFailure("The user does not have the Allow Access permission");
    }
    Developer developer = activeDeveloper(union, credentials.appId());
    if (!credentials.isFreshAt(clock.instant())) {
      throw new AuthenticationFailure(
          "date_stamp is not a Unix time within two hours of the server's clock");
    }
    if (!credentials.isSignedWith(passwordOf(developer))) {
      throw new AuthenticationFailure(
          "The hash is wrong: check the app password and the order of the parts");
    }
    return new Proven(account, developer);
  }

  private Developer activeDeveloper(Union union, String appId) {
    Developer developer =
        developers
            .withAppId(union, appId)
            .orElseThrow(() -> new AuthenticationFailure("No developer has that app id"));
    if (developer.isRevoked()) {
      throw new AuthenticationFailure("The developer has been revoked");
    }
    return developer;
  }

  private String passwordOf(Developer developer) {
    return developer
        .password(box)
        .orElseThrow(
            () ->
                new AuthenticationFailure(
                    "The app password was encrypted with a key that this server does not have"));
  }
}
