package org.unionroll.api.soap;

import jakarta.xml.ws.handler.MessageContext;
import jakarta.xml.ws.handler.soap.SOAPHandler;
import jakarta.xml.ws.handler.soap.SOAPMessageContext;
import java.util.Set;
import javax.xml.namespace.QName;

/** Tells the runtime which headers the endpoint reads: clients mark them mustUnderstand. */
public class KnownHeaders implements SOAPHandler<SOAPMessageContext> {
  static final Set<QName> NAMES =
      Set.of(
          new QName(FeedEndpoint.NAMESPACE, "credentials"),
          new QName(
              "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd",
              "Security"));

  @Override
  public Set<QName> getHeaders() {
    return NAMES;
  }

  @Override
  public boolean handleMessage(SOAPMessageContext context) {
    return true;
  }

  @Override
  public boolean handleFault(SOAPMessageContext context) {
    return true;
  }

  @Override
  public void close(MessageContext context) {}
}
