package org.unionroll.installation;

import java.time.Instant;

/** Fired every hour, for each subject to delete what has outlived its use, in every union. */
public record Housekeeping(Instant now) {}
