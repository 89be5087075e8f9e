package org.unionroll.proxy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unionroll.sso.ProviderMetadata;
import org.unionroll.tenant.SiteAddress;

/**
 * One union, as its proxy needs to know it.
 *
 * @param domains the first is the one that its university knows
 */
record Site(long id, String slug, List<String> domains, @Nullable Provider provider) {
  /** Its single sign-on, at the stage of testing or live. */
  record Provider(
      String entityId,
      ProviderMetadata metadata,
      String studentIdAttribute,
      boolean forceAuthn,
      String sealedSecret) {}

  /** Its application in the SP. The prefix keeps a slug from being the SP's own "default". */
  String application() {
    return "union-" + slug;
  }

  String address() {
    return SiteAddress.secure().at(domains.get(0));
  }
}
