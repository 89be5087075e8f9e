package org.unionroll.api.openapi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a resource's path parameter another name in the document. Neither name can change: metrics
 * are labelled with one, and generated clients use the other. A new resource needs only one name.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(DocumentedAs.List.class)
public @interface DocumentedAs {
  String parameter();

  String name();

  /** The renamed parameters of one resource. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface List {
    DocumentedAs[] value();
  }
}
