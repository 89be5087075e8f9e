package org.unionroll.api.rest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.unionroll.access.Caller;
import org.unionroll.access.Right;
import org.unionroll.api.ApiCall;
import org.unionroll.api.openapi.OpenApi;
import org.unionroll.eligibility.Eligibility;
import org.unionroll.text.JsonText;

/** Tries a rule on one student, or counts those whom it admits. */
@Path("eligibility")
@ApplicationScoped
public class EligibilityResource {
  @Inject private ApiCall call;
  @Inject private Eligibility eligibility;

  @POST
  @Path("check")
  @OpenApi(
      id = "checkEligibility",
      summary = "Try a rule on one student",
      body = "EligibilityCheck",
      answer = "Verdict")
  public Response check() {
    Caller caller = call.admit(Right.READ);
    Arguments body = Arguments.of(call, "id", "rule");
    return Answers.ok(SharedJson.verdict(eligibility.check(caller, body.text("id"), body.rule())));
  }

  @POST
  @Path("count")
  @OpenApi(
      id = "countEligible",
      summary = "Count the students whom a rule admits",
      body = "EligibilityCount",
      answer = "Count")
  public Response count() {
    Caller caller = call.admit(Right.READ);
    return Answers.ok(
        JsonText.object()
            .add("count", eligibility.count(caller, Arguments.of(call, "rule").rule())));
  }
}
