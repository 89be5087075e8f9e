/**
 * Sending a letter, to a mail server or to a folder. Layer 1.
 *
 * <p>Owns no table. Start at {@link Mailer}.
 */
package org.unionroll.mail;
