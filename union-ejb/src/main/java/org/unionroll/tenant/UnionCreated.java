package org.unionroll.tenant;

/** Fired in the transaction that creates a union, so that each subject can add its own rows. */
public record UnionCreated(Union union) {}
