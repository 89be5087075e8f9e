package org.unionroll.api.rest;

import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import org.unionroll.api.CallTimer;
import org.unionroll.api.RestEndpoint;

/** Tells the call timer which route a call took, as in "GET /api/users/{uid}". */
public class RouteNames implements DynamicFeature {
  @Override
  public void configure(ResourceInfo resource, FeatureContext context) {
    RestEndpoint.of(resource.getResourceClass(), resource.getResourceMethod())
        .map(RestEndpoint::toString)
        .ifPresent(
            name ->
                context.register(
                    (ContainerRequestFilter)
                        request -> request.setProperty(CallTimer.ROUTE, name)));
  }
}
