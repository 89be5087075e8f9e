/**
 * The client that feeds the demo, as a university's script would. Outside the layers: it uses only
 * HTTP.
 *
 * <p>Owns no table. Start at {@link Demo}.
 */
package org.unionroll.demo;
