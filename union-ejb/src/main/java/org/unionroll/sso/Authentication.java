package org.unionroll.sso;

import java.io.Serializable;
import org.unionroll.Internal;

/**
 * One occasion on which a person gave their university their password.
 *
 * @param key stands for the person and the instant, without naming either
 */
@Internal
public record Authentication(long unionId, String key) implements Serializable {}
