/**
 * The database: connections, migrations, and the two ways to query it. Layer 1.
 *
 * <p>Owns no table. Start at {@link Queries}.
 */
package org.unionroll.storage;
