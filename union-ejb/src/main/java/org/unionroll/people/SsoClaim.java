package org.unionroll.people;

import org.unionroll.sso.SsoAttribute;

/** A value that a provider gave for an account, as a key to compare with the register. */
public record SsoClaim(long accountId, SsoAttribute attribute, String key) {}
