package org.unionroll.access;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.unionroll.tenant.Union;
import org.unionroll.text.Sha256;

/** An API token. Only its hash is kept, so a copy of the database lets nobody in. */
@Entity
@Table(name = "api_token")
public class Token {
  @Id
  @Column(name = "token_hash")
  private String hash;

  @Column(name = "union_id")
  private long unionId;

  @Column(name = "account_id")
  private long accountId;

  @Column(name = "developer_id")
  private long developerId;

  @Column(name = "expires_at")
  private Instant expiresAt;

  protected Token() {}

  Token(String secret, Union union, Account account, Developer developer, Instant expiresAt) {
    this.hash = Sha256.hex(secret);
    this.unionId = union.id();
    this.accountId = account.id();
    this.developerId = developer.id();
    this.expiresAt = expiresAt;
  }
}
