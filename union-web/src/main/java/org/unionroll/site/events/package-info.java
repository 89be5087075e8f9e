/**
 * The pages of events, ticket types and the door. A door, above layer 7.
 *
 * <p>Owns no table. Start at {@link EventPage}.
 */
package org.unionroll.site.events;
