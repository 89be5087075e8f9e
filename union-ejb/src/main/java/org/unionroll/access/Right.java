package org.unionroll.access;

import java.util.EnumSet;
import java.util.Set;
import org.unionroll.text.Text;

/** Something that a caller may do in a union. */
public enum Right {
  /** Send any feed. */
  UPLOAD,
  /** Send group joins. */
  JOINS,
  /** See the register. */
  READ,
  /** Change the union's settings, people and developers. Never held by a developer. */
  ADMIN;

  /** The rights that a developer can be given. */
  public static Set<Right> forDevelopers() {
    return EnumSet.of(UPLOAD, JOINS, READ);
  }

  public String key() {
    return Text.key(name());
  }
}
