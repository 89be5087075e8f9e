/**
 * The log of what staff, scripts and the operator have done. Layer 2.
 *
 * <p>Owns {@code audit_entry}. Start at {@link AuditLog}.
 */
package org.unionroll.audit;
