/**
 * One running server: its settings, clock, readiness, outages and hourly housekeeping. Layer 1.
 *
 * <p>Owns no table. Start at {@link Settings}.
 */
package org.unionroll.installation;
