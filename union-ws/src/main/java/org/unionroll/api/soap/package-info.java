/**
 * The JAX-WS endpoint for uploads, and the checks that a message passes before it. A door, above
 * layer 7.
 *
 * <p>Owns no table. Start at {@link FeedEndpoint}.
 */
package org.unionroll.api.soap;
