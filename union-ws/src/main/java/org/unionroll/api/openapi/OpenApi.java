package org.unionroll.api.openapi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.unionroll.sheet.SheetFormat;

/**
 * What the OpenAPI document says of a call, beyond the path, method and parameters that JAX-RS
 * declares. Give exactly one of {@link #answer}, {@link #page} and {@link #download}.
 *
 * <p>MicroProfile's annotations would spell out the paging and the refusals on every method, and
 * cannot describe one method as several calls.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Repeatable(OpenApi.List.class)
public @interface OpenApi {
  /** The operationId. Generated clients name a method after it, so it never changes. */
  String id();

  String summary();

  /** For a method that serves several calls, the path parameter's value, as in "format=csv". */
  String where() default "";

  /** The query parameters that the method reads without a QueryParam. */
  String[] query() default {};

  /** The schema of the JSON body. */
  String body() default "";

  /** Whether the body is also offered as a URL-encoded form. */
  boolean form() default false;

  /** Whether the body is a file, bare or in a multipart form. */
  boolean upload() default false;

  boolean needsToken() default true;

  /** The status of a success. */
  int status() default 200;

  /** The schema of the answer. */
  String answer() default "";

  /** The schema of a row, if the answer is one page of a list. */
  String page() default "";

  /** The format, if the answer is a file. */
  SheetFormat[] download() default {};

  /** The calls that one method serves. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.METHOD)
  @interface List {
    OpenApi[] value();
  }
}
