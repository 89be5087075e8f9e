/**
 * The JAX-RS resources, and the reading of JSON and form bodies. A door, above layer 7.
 *
 * <p>Owns no table. Start at {@link RestApplication}.
 */
package org.unionroll.api.rest;
