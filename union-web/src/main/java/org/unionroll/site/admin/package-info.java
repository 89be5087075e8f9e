/**
 * The dashboard, students, people, developers and settings. A door, above layer 7.
 *
 * <p>Owns no table. Start at {@link DashboardPage}.
 */
package org.unionroll.site.admin;
