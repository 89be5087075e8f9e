/**
 * What REST and SOAP share: the choice of union, the allow-list, tokens, rate limits, the call log
 * and failures. A door, above layer 7.
 *
 * <p>Owns no table. Start at {@link ApiGate}.
 */
package org.unionroll.api;
