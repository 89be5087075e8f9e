package org.unionroll;

import jakarta.ejb.ApplicationException;
import java.util.List;

/** A request that is turned down for a cause its sender may be told. Nothing is changed. */
@ApplicationException(rollback = true)
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why a request is turned down. Each door has its own way of saying so. */
  public enum Kind {
    INVALID,
    UNAUTHENTICATED,
    FORBIDDEN,
    NOT_FOUND,
    CONFLICT,
    TOO_LARGE,
    UNREADABLE_FILE,
    TOO_MANY
  }

  private final Kind kind;
  private final String[] reasons;

  public Refusal(Kind kind, String reason) {
    this(kind, List.of(reason));
  }

  public Refusal(Kind kind, List<String> reasons) {
    super(String.join("; ", reasons), null, false, false);
    this.kind = kind;
    this.reasons = reasons.toArray(String[]::new);
  }

  public static Refusal invalid(String reason) {
    return new Refusal(Kind.INVALID, reason);
  }

  public static Refusal notFound(String reason) {
    return new Refusal(Kind.NOT_FOUND, reason);
  }

  public Kind kind() {
    return kind;
  }

  public List<String> reasons() {
    return List.of(reasons);
  }

  @Override
  public String getMessage() {
    return String.join("; ", reasons);
  }
}
