package org.unionroll.feed;

import org.unionroll.tenant.Union;

/** Fired in the transaction in which an import ends, or is held. */
public record ImportSettled(Union union, Import upload) {}
