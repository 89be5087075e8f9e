package org.unionroll.safeguard;

import static java.util.Objects.requireNonNullElse;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import org.unionroll.access.Caller;
import org.unionroll.access.Right;
import org.unionroll.audit.AuditLog;
import org.unionroll.audit.Deed;
import org.unionroll.tenant.Union;

/** Reads and changes a union's safeguards. */
@Stateless
public class SafeguardSettings {
  @PersistenceContext private EntityManager entities;
  @Inject private AuditLog audit;
  @Inject private Clock clock;

  /** The defaults, until the union changes any. */
  public Safeguards of(Union union) {
    return requireNonNullElse(entities.find(Safeguards.class, union.id()), new Safeguards(union));
  }

  @TransactionAttribute(TransactionAttributeType.MANDATORY)
  public Safeguards changeable(Union union) {
    return entities.merge(of(union));
  }

  public void setLimits(Caller caller, int holdPercent, int holdPeople, int quietDays) {
    caller.require(Right.ADMIN);
    Safeguards safeguards = changeable(caller.union());
    safeguards.setHold(holdPercent, holdPeople);
    safeguards.setQuietDays(quietDays);
    audit.record(
        caller,
        Deed.SETTINGS_CHANGED,
        "Hold over %d%% and %d people; quiet after %d days"
            .formatted(holdPercent, holdPeople, quietDays));
  }

  public void setRetention(Caller caller, int months) {
    caller.require(Right.ADMIN);
    changeable(caller.union()).setRetentionMonths(months, clock.instant());
    audit.record(
        caller,
        Deed.SETTINGS_CHANGED,
        months == 0
            ? "Keep former students for ever"
            : "Erase former students after " + months + " months");
  }
}
