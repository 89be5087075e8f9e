package org.unionroll.api.soap;

import java.util.HashSet;
import java.util.List;
import org.unionroll.Refusal;

/** A developer's key and password, from the credentials header or a WS-Security UsernameToken. */
record DeveloperKey(String appId, String password) {
  static DeveloperKey in(XmlElement envelope) {
    var keys = new HashSet<DeveloperKey>();
    for (XmlElement header : envelope.children("Header")) {
      for (XmlElement credentials : header.children("credentials")) {
        keys.add(of(credentials, "developer_key", "password"));
      }
      for (XmlElement security : header.children("Security")) {
        security.children("UsernameToken").forEach(token -> keys.add(ofToken(token)));
      }
    }
    // A generated client that uses WS-Security may still send the WSDL's header, empty.
    keys.remove(new DeveloperKey("", ""));
    if (keys.size() > 1) {
      throw refusal("the Header holds two different sets of credentials");
    }
    return keys.stream()
        .filter(key -> !key.appId.isEmpty() && !key.password.isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                refusal(
                    "the Header needs credentials with developer_key and password, or a WS-Security"
                        + " UsernameToken with Username and Password"));
  }

  @Override
  public String toString() {
    return "DeveloperKey[hidden]";
  }

  private static DeveloperKey ofToken(XmlElement token) {
    if (token.children("Password").stream()
        .anyMatch(password -> password.attribute("Type").endsWith("PasswordDigest"))) {
      throw refusal("the UsernameToken must have a PasswordText, not a PasswordDigest");
    }
    return of(token, "Username", "Password");
  }

  /** The password is taken exactly as sent: a space may be part of it. */
  private static DeveloperKey of(XmlElement holder, String keyName, String passwordName) {
    return new DeveloperKey(textOf(holder, keyName).strip(), textOf(holder, passwordName));
  }

  private static String textOf(XmlElement holder, String name) {
    List<XmlElement> found = holder.children(name);
    if (found.size() > 1) {
      throw refusal(name + " was sent twice");
    }
    return found.isEmpty() ? "" : found.get(0).text();
  }

  private static Refusal refusal(String cause) {
    return new Refusal(Refusal.Kind.UNAUTHENTICATED, "authentication failed: " + cause);
  }
}
