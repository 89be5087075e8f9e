/**
 * Receiving a file: its header, its inspection, its hold, and its place in the queue. Files, above
 * layer 7.
 *
 * <p>Owns {@code file_job}. Start at {@link FileUploads}.
 */
package org.unionroll.upload;
