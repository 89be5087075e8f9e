package org.unionroll.api.rest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import org.unionroll.access.Throttle;
import org.unionroll.api.ApiCall;
import org.unionroll.api.Failure;
import org.unionroll.api.RateLimitExceeded;
import org.unionroll.text.JsonText;

/** Gives every failure in a resource the protocol's JSON body. */
@ApplicationScoped
public class FailureMapper implements ExceptionMapper<Throwable> {
  @Inject private ApiCall call;

  @Override
  public Response toResponse(Throwable thrown) {
    if (thrown instanceof RateLimitExceeded) {
      call.refusedBecause(RateLimitExceeded.MESSAGE);
      return Answers.json(
              429,
              JsonText.object()
                  .add("error_code", "403")
                  .add("error_message", RateLimitExceeded.MESSAGE)
                  .build())
          .build();
    }
    Failure failure = Failure.of(thrown, call.requestId());
    call.refusedBecause(failure.message());
    return Answers.json(failure.status(), failure.json())
        .header("Retry-After", failure.status() == 429 ? Throttle.WINDOW.toSeconds() : null)
        .build();
  }
}
