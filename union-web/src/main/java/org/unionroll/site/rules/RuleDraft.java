package org.unionroll.site.rules;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import java.io.Serializable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rule that an open page is building. It is all of the rule form that outlasts a request. */
@ViewScoped
public class RuleDraft implements Serializable {
  private static final long serialVersionUID = 1L;

  private @Nullable Condition root;

  public void startWith(Supplier<Condition> first) {
    if (root == null) {
      root = first.get();
    }
  }

  public void discard() {
    root = null;
  }

  public Condition root() {
    return requireNonNull(root, "The page has not started its rule");
  }
}
