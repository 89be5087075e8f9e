/**
 * The addresses that a load balancer and Prometheus ask. A door, above layer 7.
 *
 * <p>Owns no table. Start at {@link ReadyServlet}.
 */
package org.unionroll.health;
