/**
 * Writes the OpenAPI document from the JAX-RS resources and the schema file beside each. A door,
 * above layer 7.
 *
 * <p>Owns no table. Start at {@link OpenApi}.
 */
package org.unionroll.api.openapi;
