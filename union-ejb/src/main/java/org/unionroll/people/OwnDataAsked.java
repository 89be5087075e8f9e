package org.unionroll.people;

import jakarta.json.JsonObjectBuilder;
import org.unionroll.tenant.Union;

/** Fired when a student downloads their data, for each subject to add what it holds of them. */
public record OwnDataAsked(Union union, long uid, JsonObjectBuilder json) {}
