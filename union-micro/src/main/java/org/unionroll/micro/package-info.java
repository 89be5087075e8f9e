/**
 * Stops Payara Micro when the application cannot start. Packaging, above layer 7.
 *
 * <p>Owns no table. Start at {@link ExitOnFailedStart}.
 */
package org.unionroll.micro;
