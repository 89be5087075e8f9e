package org.unionroll.api;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A resource's method, with its HTTP method and its path template, as in /api/users/{uid}. */
public record RestEndpoint(Method method, String verb, String path) {
  /** The pattern in "{uid: \d{1,18}}". */
  private static final Pattern CONSTRAINT = Pattern.compile(":[^/]*}");

  /** Empty for a method that answers no request. */
  public static Optional<RestEndpoint> of(Class<?> resource, Method method) {
    return Arrays.stream(method.getAnnotations())
        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
        .filter(Objects::nonNull)
        .findFirst()
        .map(verb -> new RestEndpoint(method, verb.value(), pathOf(resource, method)));
  }

  private static String pathOf(Class<?> resource, Method method) {
    return Stream.of(resource.getAnnotation(Path.class), method.getAnnotation(Path.class))
        .filter(Objects::nonNull)
        .map(part -> CONSTRAINT.matcher(part.value()).replaceAll("}"))
        .collect(Collectors.joining("/", "/api/", ""));
  }

  /** Metrics are labelled with this. */
  @Override
  public String toString() {
    return verb + " " + path;
  }
}
