package org.unionroll.access;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import java.util.Set;
import org.unionroll.storage.Listing;
import org.unionroll.tenant.Union;
import org.unionroll.text.Text;

/** Finds and keeps a union's accounts. */
@Stateless
public class Accounts {
  @PersistenceContext private EntityManager entities;
  @Inject private Passwords passwords;
  @Inject private Tokens tokens;

  public Optional<Account> withEmail(Union union, String email) {
    return new Listing<>(Account.class, union.id())
        .where("x.emailKey = :email", "email", Text.key(Text.clean(email)))
        .first(entities);
  }

  @TransactionAttribute(TransactionAttributeType.MANDATORY)
  public Account create(Union union, String email, String password) {
    var account = new Account(union, Text.clean(email));
    account.setPasswordHash(passwords.hash(password));
    entities.persist(account);
    entities.flush();
    return account;
  }

  @TransactionAttribute(TransactionAttributeType.MANDATORY)
  public void setPermissions(Union union, Account account, Set<Permission> permissions) {
    account.setPermissions(permissions);
    if (!permissions.contains(Permission.ALLOW_ACCESS)) {
      tokens.revokeAll(union, account);
    }
  }
}
