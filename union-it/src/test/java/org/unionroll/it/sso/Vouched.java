package org.unionroll.it.sso;

import java.util.HashMap;
import java.util.Map;
import org.unionroll.it.harness.Api;
import org.unionroll.it.harness.Visitor;

/**
 * Stands in for Apache, by sending Payara the headers of someone whom fibchester has vouched for.
 */
record Vouched(String slug, Map<String, String> headers) {
  static Vouched at(String slug) {
    return new Vouched(
        slug,
        Map.of(
            "X-Sso-Secret", Production.secretOf(slug),
            "Shib-Identity-Provider", Universities.entityId("fibchester")));
  }

  Vouched with(String header, String value) {
    var more = new HashMap<>(headers);
    more.put(header, value);
    return new Vouched(slug, more);
  }

  Visitor arrives() {
    var all = new HashMap<>(headers);
    all.put("Host", slug + ".localhost");
    return new Visitor(new Api(Production.PAYARA.port(), all)).open("/sso/login");
  }

  Visitor registers() {
    return arrives().submit("Create my account");
  }
}
