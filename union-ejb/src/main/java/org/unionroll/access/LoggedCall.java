package org.unionroll.access;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.unionroll.tenant.Union;
import org.unionroll.text.Text;

/** One call to a union's API, with the true cause if it was refused. It holds no student's data. */
@Entity
@Table(name = "api_call")
public class LoggedCall {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @Column(name = "union_id")
  private long unionId;

  @Column(name = "called_at")
  private Instant calledAt;

  @Column(name = "request_id")
  private String requestId;

  private String address;

  @Column(name = "developer_id")
  private @Nullable Long developerId;

  private String operation;
  private int status;
  private @Nullable String cause;

  protected LoggedCall() {}

  LoggedCall(Union union, Instant calledAt, CallLog.Entry entry) {
    this.unionId = union.id();
    this.calledAt = calledAt;
    this.requestId = entry.requestId();
    this.address = entry.address();
    this.developerId = entry.developerId();
    this.operation = Text.excerpt(entry.operation(), 120);
    this.status = entry.status();
    this.cause = entry.cause() == null ? null : Text.excerpt(entry.cause(), 500);
  }

  public Instant calledAt() {
    return calledAt;
  }

  public String requestId() {
    return requestId;
  }

  public String address() {
    return address;
  }

  public @Nullable Long developerId() {
    return developerId;
  }

  public String operation() {
    return operation;
  }

  public int status() {
    return status;
  }

  public @Nullable String cause() {
    return cause;
  }
}
