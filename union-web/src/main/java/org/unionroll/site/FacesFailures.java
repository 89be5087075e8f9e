package org.unionroll.site;

import jakarta.faces.context.ExceptionHandler;
import jakarta.faces.context.ExceptionHandlerFactory;
import jakarta.faces.context.ExceptionHandlerWrapper;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;

/**
 * Hands what goes wrong inside Faces to the gate. Faces' own Ajax answer would name the exception.
 */
public class FacesFailures extends ExceptionHandlerFactory {
  private static final String ATTRIBUTE = FacesFailures.class.getName();

  public FacesFailures(ExceptionHandlerFactory wrapped) {
    super(wrapped);
  }

  static void rethrow(HttpServletRequest request) throws ServletException {
    if (request.getAttribute(ATTRIBUTE) instanceof Throwable failure) {
      throw new ServletException(failure);
    }
  }

  @Override
  public ExceptionHandler getExceptionHandler() {
    return new ExceptionHandlerWrapper(getWrapped().getExceptionHandler()) {
      @Override
      public void handle() {
        for (var events = getUnhandledExceptionQueuedEvents().iterator(); events.hasNext(); ) {
          var event = events.next().getContext();
          event
              .getContext()
              .getExternalContext()
              .getRequestMap()
              .putIfAbsent(ATTRIBUTE, event.getException());
          event.getContext().responseComplete();
          events.remove();
        }
      }
    };
  }
}
