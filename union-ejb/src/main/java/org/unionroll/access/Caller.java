package org.unionroll.access;

import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unionroll.Refusal;
import org.unionroll.tenant.Union;

/**
 * Who is asking, in which union, with what rights. A service that is handed one acts on that union
 * alone and checks the right itself.
 *
 * @param developerId set when a program is calling
 * @param accountId set when a person is calling, or has authenticated the program
 */
public record Caller(
    Union union, @Nullable Long developerId, @Nullable Long accountId, Set<Right> rights) {
  public Caller {
    rights = Set.copyOf(rights);
  }

  static Caller of(Union union, Developer developer, @Nullable Long accountId) {
    return new Caller(union, developer.id(), accountId, developer.rights());
  }

  /** A person on the pages, with the rights that their permissions give. */
  public static Caller of(Union union, Account account) {
    return new Caller(
        union,
        null,
        account.id(),
        account.permissions().stream()
            .flatMap(permission -> permission.rights().stream())
            .collect(Collectors.toSet()));
  }

  /** Whether they hold any right at all, which students and guests do not. */
  public boolean isStaff() {
    return !rights.isEmpty();
  }

  public boolean can(Right right) {
    return rights.stream().anyMatch(held -> held.covers(right));
  }

  public void require(Right right) {
    if (!can(right)) {
      throw new Refusal(
          Refusal.Kind.FORBIDDEN,
          "this needs the right \"" + right.key() + "\", which you do not have");
    }
  }
}
