package org.unionroll.people;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import org.unionroll.tenant.Union;
import org.unionroll.text.Sha256;
import org.unionroll.text.Text;

/** A mailed link that lets whoever reads the mail choose a password. Only its hash is kept. */
@Entity
@Table(name = "password_link")
public class PasswordLink {
  @Id
  @Column(name = "token_hash")
  private String hash;

  @Column(name = "union_id")
  private long unionId;

  private String email;

  @Column(name = "email_key")
  private String emailKey;

  @Column(name = "sent_at")
  private Instant sentAt;

  @Column(name = "expires_at")
  private Instant expiresAt;

  protected PasswordLink() {}

  PasswordLink(String token, Union union, String email, Instant sentAt, Duration lifetime) {
    this.hash = Sha256.hex(token);
    this.unionId = union.id();
    this.email = email;
    this.emailKey = Text.key(email);
    this.sentAt = sentAt;
    this.expiresAt = sentAt.plus(lifetime);
  }

  String email() {
    return email;
  }
}
