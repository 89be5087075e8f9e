package org.unionroll.signin;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.function.Supplier;
import org.unionroll.Refusal;
import org.unionroll.access.Account;
import org.unionroll.access.Accounts;
import org.unionroll.access.Guesses;
import org.unionroll.access.Throttle;
import org.unionroll.people.SsoAccounts;
import org.unionroll.people.StudentAccounts;
import org.unionroll.platform.Operator;
import org.unionroll.platform.Operators;
import org.unionroll.sso.Assertion;
import org.unionroll.tenant.Union;

/** Checks people's passwords, and finds whom a session stands for. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class SignIns {
  @Inject private Accounts accounts;
  @Inject private SsoAccounts ssoAccounts;
  @Inject private StudentAccounts studentAccounts;
  @Inject private Operators operators;
  @Inject private Throttle throttle;

  public SignedIn toUnion(Union union, String address, String email, String password) {
    String stamp = accounts.withEmail(union, email).map(Account::stamp).orElse("");
    Account account =
        throttled(
            new Guesses(throttle, union.id(), Guesses.Way.SITE, address, email, stamp),
            () -> accounts.withPassword(union, email, password));
    if (account.isLinkProvisional()) {
      studentAccounts.confirmLink(union, account);
    }
    return new SignedIn(union.id(), account.id(), account.stamp(), false);
  }

  public SignedIn bySingleSignOn(Union union, Assertion person) {
    Account account = ssoAccounts.arrive(union, person);
    return new SignedIn(union.id(), account.id(), account.stamp(), true);
  }

  public SignedIn toPlatform(String address, String email, String password) {
    String stamp = operators.withEmail(email).map(Operator::stamp).orElse("");
    Operator operator =
        throttled(
            new Guesses(throttle, Throttle.PLATFORM, Guesses.Way.SITE, address, email, stamp),
            () -> operators.withPassword(email, password));
    return new SignedIn(Throttle.PLATFORM, operator.id(), operator.stamp(), false);
  }

  public Optional<Account> accountOf(SignedIn session, Union union) {
    return session.unionId() == union.id()
        ? accounts
            .withId(union, session.id())
            .filter(account -> account.stamp().equals(session.stamp()))
        : Optional.empty();
  }

  public Optional<Operator> operatorOf(SignedIn session) {
    return session.unionId() == Throttle.PLATFORM
        ? operators
            .withId(session.id())
            .filter(operator -> operator.stamp().equals(session.stamp()))
        : Optional.empty();
  }

  private static <T> T throttled(Guesses guesses, Supplier<Optional<T>> check) {
    guesses.requireLeft();
    Optional<T> holder = check.get();
    if (holder.isEmpty()) {
      guesses.wrong();
      throw new Refusal(
          Refusal.Kind.UNAUTHENTICATED, "that e-mail address and password do not match");
    }
    guesses.requireLeft();
    return holder.get();
  }
}
