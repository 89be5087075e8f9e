/**
 * The operator, who adds unions and sees no students. Layer 4.
 *
 * <p>Owns {@code platform_operator} and {@code operator_link}. Start at {@link Platform}.
 */
package org.unionroll.platform;
