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
import org.unionroll.access.Throttle;
import org.unionroll.people.SsoAccounts;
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
  @Inject private Operators operators;
  @Inject private Throttle throttle;

  public SignedIn toUnion(Union union, String address, String email, String password) {
    Account account =
        throttled(union.id(), address, email, () -> accounts.withPassword(union, email, password));
    return new SignedIn(union.id(), account.id(), account.stamp(), false);
  }

  public SignedIn bySingleSignOn(Union union, Assertion person) {
    Account account = ssoAccounts.arrive(union, person);
    return new SignedIn(union.id(), account.id(), account.stamp(), true);
  }

  public SignedIn toPlatform(String address, String email, String password) {
    Operator operator =
        throttled(Throttle.PLATFORM, address, email, () -> operators.withPassword(email, password));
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

  private <T> T throttled(long unionId, String address, String email, Supplier<Optional<T>> check) {
    throttle.check(unionId, address, email, Throttle.MAX_FAILURES);
    Optional<T> holder = check.get();
    if (holder.isEmpty()) {
      throttle.count(unionId, address, email);
      throw new Refusal(
          Refusal.Kind.UNAUTHENTICATED, "that e-mail address and password do not match");
    }
    return holder.get();
  }
}
