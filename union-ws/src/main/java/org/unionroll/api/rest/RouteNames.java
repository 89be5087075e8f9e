package org.unionroll.api.rest;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unionroll.api.CallTimer;

/** Tells the call timer which route a call took, as in "GET /api/users/{uid}". */
public class RouteNames implements DynamicFeature {
  /** The pattern in "{uid: \d{1,18}}". */
  private static final Pattern CONSTRAINT = Pattern.compile(":[^/]*}");

  @Override
  public void configure(ResourceInfo resource, FeatureContext context) {
    Method method = resource.getResourceMethod();
    String path =
        Stream.of(
                resource.getResourceClass().getAnnotation(Path.class),
                method.getAnnotation(Path.class))
            .filter(Objects::nonNull)
            .map(part -> CONSTRAINT.matcher(part.value()).replaceAll("}"))
            .collect(Collectors.joining("/", "/api/", ""));
    Arrays.stream(method.getAnnotations())
        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
        .filter(Objects::nonNull)
        .map(verb -> verb.value() + " " + path)
        .forEach(
            name ->
                context.register(
                    (ContainerRequestFilter)
                        request -> request.setProperty(CallTimer.ROUTE, name)));
  }
}
