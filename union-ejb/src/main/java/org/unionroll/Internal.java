package org.unionroll;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Public only so that another package or the server can reach it. It is outside the promise that
 * released Java classes keep working, and may change or go in any release.
 */
@Documented
@Internal
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.FIELD})
public @interface Internal {}
