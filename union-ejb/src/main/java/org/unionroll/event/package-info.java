/**
 * Events, their ticket types, and the check at the door. Layer 6.
 *
 * <p>Owns {@code union_event} and {@code ticket_type}. Start at {@link Events}.
 */
package org.unionroll.event;
