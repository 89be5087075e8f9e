package org.unionroll.installation;

import java.time.Instant;
import org.unionroll.Internal;

/**
 * Fired during housekeeping, for each subject to delete the logs that it keeps, in every union.
 *
 * @param lastImportId the newest import to have finished before then
 */
@Internal
public record HistoryExpired(Instant before, long lastImportId) {}
