package org.unionroll.feed;

import java.util.Set;
import org.unionroll.tenant.Union;

/**
 * Fired in the transaction that erases people, for each subject to remove what it holds of them.
 *
 * @param importId the upload that asked for it, whose later records still apply
 * @param uids empty if no student matched
 */
public record Erasure(Union union, long importId, Set<Long> uids, Traces traces) {}
