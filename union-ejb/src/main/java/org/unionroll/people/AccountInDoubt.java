package org.unionroll.people;

import org.unionroll.Internal;
import org.unionroll.tenant.Union;

/** Fired when admins must decide whose an account with permissions is. The message names nobody. */
@Internal
public record AccountInDoubt(Union union, String message) {}
