package org.unionroll.programme;

import java.util.List;
import org.unionroll.tenant.Union;

/** Fired in the transaction that creates or changes programmes. */
public record ProgrammesChanged(Union union, List<Programme> programmes) {}
