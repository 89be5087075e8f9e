package org.unionroll.student;

import org.unionroll.feed.LaterUploads;

/** All that must be known to apply a batch in memory. */
record LoadedBatch(KeyHolders holders, OtherRecords others, LaterUploads later) {}
