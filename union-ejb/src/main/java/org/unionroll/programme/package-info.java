/**
 * Programmes: their fields, and applying and undoing their records. Layer 3.
 *
 * <p>Owns {@code programme}. Start at {@link ProgrammeIntake}.
 */
package org.unionroll.programme;
