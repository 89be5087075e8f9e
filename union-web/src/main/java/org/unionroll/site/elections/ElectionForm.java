package org.unionroll.site.elections;

import org.unionroll.election.Election;
import org.unionroll.site.FormFields;

/** The boxes for an election's own settings. */
public final class ElectionForm {
  private String name;
  private String closesOn;
  private boolean singleSignOnRequired;

  ElectionForm(Election.Terms terms) {
    name = terms.name();
    closesOn = terms.closesOn();
    singleSignOnRequired = terms.singleSignOnRequired();
  }

  static FormFields fieldsOf(Election.Terms stored) {
    return new FormFields()
        .text("Name", stored.name())
        .text("Last day of voting", stored.closesOn())
        .tick("Require single sign-on", stored.singleSignOnRequired());
  }

  Election.Terms terms() {
    return new Election.Terms(name, closesOn, singleSignOnRequired);
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getClosesOn() {
    return closesOn;
  }

  public void setClosesOn(String closesOn) {
    this.closesOn = closesOn;
  }

  public boolean isSingleSignOnRequired() {
    return singleSignOnRequired;
  }

  public void setSingleSignOnRequired(boolean singleSignOnRequired) {
    this.singleSignOnRequired = singleSignOnRequired;
  }
}
