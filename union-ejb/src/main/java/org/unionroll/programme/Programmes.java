package org.unionroll.programme;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.unionroll.access.Caller;
import org.unionroll.access.Right;
import org.unionroll.storage.Listing;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;

/** Reads a union's programmes. */
@Stateless
public class Programmes {
  @PersistenceContext private EntityManager entities;

  public Page<Programme> list(Caller caller, Window window) {
    caller.require(Right.READ);
    return new Listing<>(Programme.class, caller.union().id()).page(entities, "x.idKey", window);
  }
}
