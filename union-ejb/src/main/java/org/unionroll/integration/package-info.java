/**
 * An admin's changes to developers, feed rules and the union's settings. Layer 2.
 *
 * <p>Owns no table. Start at {@link DeveloperAccess}.
 */
package org.unionroll.integration;
