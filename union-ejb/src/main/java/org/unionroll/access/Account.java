package org.unionroll.access;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unionroll.Refusal;
import org.unionroll.storage.EnumSets;
import org.unionroll.tenant.Union;
import org.unionroll.text.EmailAddress;
import org.unionroll.text.Text;

/** A person's sign-in to one union. */
@Entity
@Table(name = "account")
public class Account {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @Column(name = "union_id")
  private long unionId;

  private String email;

  @Column(name = "email_key")
  private String emailKey;

  @Column(name = "password_hash")
  private @Nullable String passwordHash;

  private String permissions = "";

  @Column(name = "email_verified")
  private boolean emailVerified;

  @Column(name = "student_uid")
  private @Nullable Long studentUid;

  protected Account() {}

  Account(Union union, String email) {
    if (!EmailAddress.isValid(email)) {
      throw Refusal.invalid("that is not an e-mail address");
    }
    this.unionId = union.id();
    this.email = email;
    this.emailKey = Text.key(email);
  }

  public long id() {
    return id;
  }

  public String email() {
    return email;
  }

  public Set<Permission> permissions() {
    return EnumSets.split(Permission.class, permissions);
  }

  public boolean hasPassword() {
    return passwordHash != null;
  }

  /** Whether its holder has followed a link that was sent to its address. */
  public boolean isEmailVerified() {
    return emailVerified;
  }

  public @Nullable Long studentUid() {
    return studentUid;
  }

  public void linkTo(long uid) {
    studentUid = uid;
  }

  /** Changes with the password, so that a new password ends the sessions of the old one. */
  public String stamp() {
    return Passwords.stampOf(passwordHash);
  }

  void markEmailVerified() {
    emailVerified = true;
  }

  void setPermissions(Set<Permission> granted) {
    permissions = EnumSets.join(granted);
  }

  @Nullable String passwordHash() {
    return passwordHash;
  }

  void setPasswordHash(String hash) {
    passwordHash = hash;
  }
}
