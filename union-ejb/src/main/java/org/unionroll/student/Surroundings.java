package org.unionroll.student;

import org.unionroll.feed.LaterWord;

/** All that must be known to apply a batch in memory. */
record Surroundings(Holders holders, OtherRecords others, LaterWord later) {}
