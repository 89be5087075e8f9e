/**
 * Uploads, imports, undos and downloads. A door, above layer 7.
 *
 * <p>Owns no table. Start at {@link UploadsPage}.
 */
package org.unionroll.site.files;
