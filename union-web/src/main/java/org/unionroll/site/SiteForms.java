package org.unionroll.site;

import jakarta.faces.application.ViewHandler;
import jakarta.faces.application.ViewHandlerWrapper;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.ResponseWriter;
import java.io.IOException;
import org.primefaces.context.PrimeFacesContext;
import org.primefaces.util.Constants;

/** Adds to every form the two things that Faces and PrimeFaces leave out. */
public class SiteForms extends ViewHandlerWrapper {
  public SiteForms(ViewHandler wrapped) {
    super(wrapped);
  }

  /** Keeps the id, so that the page that answers a form can be reloaded or come back to. */
  @Override
  public String getActionURL(FacesContext context, String viewId) {
    String address = super.getActionURL(context, viewId);
    String id = context.getExternalContext().getRequestParameterMap().get("id");
    return PageState.isId(id) ? address + "?id=" + id : address;
  }

  /**
   * PrimeFaces wants its nonce back, but adds it by script. A form sent before that had run would
   * do its work and then report a failure.
   */
  @Override
  public void writeState(FacesContext context) throws IOException {
    ResponseWriter page = context.getResponseWriter();
    page.startElement("input", null);
    page.writeAttribute("type", "hidden", null);
    page.writeAttribute("name", Constants.RequestParams.NONCE_PARAM, null);
    page.writeAttribute("value", PrimeFacesContext.getCspState(context).getNonce(), null);
    page.endElement("input");
    super.writeState(context);
  }
}
