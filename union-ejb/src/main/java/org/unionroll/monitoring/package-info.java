/**
 * The operator's metrics. Layer 5.
 *
 * <p>Owns no table. Start at {@link Metrics}.
 */
package org.unionroll.monitoring;
