/**
 * The form in which a rule is built. A door, above layer 7.
 *
 * <p>Owns no table. Start at {@link RuleForm}.
 */
package org.unionroll.site.rules;
