package org.unionroll.setup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.function.IntConsumer;
import org.unionroll.Refusal;
import org.unionroll.safeguard.SafeguardSettings;
import org.unionroll.safeguard.Safeguards;
import org.unionroll.tenant.Union;

/** Applies a union's "safeguards" from the set-up file. */
@ApplicationScoped
class SafeguardSetUp {
  @Inject private SafeguardSettings settings;
  @Inject private Clock clock;

  void apply(Union union, SetUpValue node) {
    node.withKeys("hold_percent", "hold_people", "quiet_days", "retention_months");
    Safeguards safeguards = settings.changeable(union);
    set(node, "hold_percent", percent -> safeguards.setHold(percent, safeguards.holdPeople()));
    set(node, "hold_people", people -> safeguards.setHold(safeguards.holdPercent(), people));
    set(node, "quiet_days", safeguards::setQuietDays);
    set(node, "retention_months", months -> safeguards.setRetentionMonths(months, clock.instant()));
  }

  private static void set(SetUpValue parent, String key, IntConsumer setter) {
    parent
        .optional(key)
        .ifPresent(
            node -> {
              int value = node.count();
              try {
                setter.accept(value);
              } catch (Refusal refusal) {
                throw node.mistake(refusal.getMessage());
              }
            });
  }
}
