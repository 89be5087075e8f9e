package org.unionroll.sso;

import org.unionroll.Internal;
import org.unionroll.storage.Sql;

/** The fragment by which the proxy's configuration reads single sign-on, with no server running. */
@Internal
public final class SsoView {
  /** Adds to a query over unions u the settings s of those that are ready for it. */
  public static final Sql JOIN =
      Sql.of(
          "LEFT JOIN sso_settings s ON s.union_id = u.id AND s.stage <> 'OFF' AND s.sealed_secret IS NOT NULL");

  private SsoView() {}
}
