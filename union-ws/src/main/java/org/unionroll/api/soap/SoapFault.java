package org.unionroll.api.soap;

import org.unionroll.api.SoapEnvelope;
import org.unionroll.text.Text;

/** A message that SOAP itself rules out. The cause names elements, and never quotes their text. */
final class SoapFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String code;
  private final String reason;

  private SoapFault(String code, String reason) {
    super(reason, null, false, false);
    this.code = code;
    this.reason = reason;
  }

  static SoapFault client(String reason) {
    return new SoapFault("Client", reason);
  }

  static SoapFault versionMismatch() {
    return new SoapFault(
        "VersionMismatch",
        "this service speaks SOAP 1.1, whose Envelope is in the namespace "
            + SoapEnvelope.NAMESPACE);
  }

  static SoapFault notUnderstood(String header) {
    return new SoapFault(
        "MustUnderstand",
        "the header %s is marked mustUnderstand, and this service does not know it"
            .formatted(Text.excerpt(header, 200)));
  }

  String reason() {
    return reason;
  }

  String envelope() {
    return SoapEnvelope.fault(code, reason);
  }
}
