package org.unionroll.signin;

import jakarta.security.enterprise.credential.Credential;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unionroll.Refusal;
import org.unionroll.tenant.Union;

/**
 * One try at signing in. It carries back the cause of a refusal, which the container would lose.
 */
public abstract class Attempt implements Credential {
  private @Nullable Refusal refusal;

  /** Says who this is, or throws a {@link Refusal}. */
  abstract SignedIn verify(SignIns signIns);

  void refuse(Refusal cause) {
    refusal = cause;
  }

  public Optional<Refusal> refusal() {
    return Optional.ofNullable(refusal);
  }

  public static Attempt toUnion(Union union, String address, String email, String password) {
    return new Attempt() {
      @Override
      SignedIn verify(SignIns signIns) {
        return signIns.toUnion(union, address, email, password);
      }
    };
  }

  public static Attempt toPlatform(String address, String email, String password) {
    return new Attempt() {
      @Override
      SignedIn verify(SignIns signIns) {
        return signIns.toPlatform(address, email, password);
      }
    };
  }
}
