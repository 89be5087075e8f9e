package org.unionroll.site.rules;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.unionroll.eligibility.Eligibility;
import org.unionroll.site.FormFields;
import org.unionroll.site.Visit;

/** A stored rule in words. */
@Named
@RequestScoped
public class RuleWords {
  @Inject private Eligibility eligibility;
  @Inject private Visit visit;

  public String of(String storedRule) {
    return eligibility.read(visit.caller(), storedRule).description();
  }

  /** Adds the rule form to a form's other fields. */
  public FormFields addTo(FormFields fields, String legend, String storedRule) {
    return fields.worded(legend, storedRule, () -> of(storedRule));
  }
}
