package org.unionroll.feed;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.unionroll.Refusal;
import org.unionroll.access.Caller;
import org.unionroll.access.Right;

/** Finds a union's imports. */
@Stateless
public class Imports {
  @PersistenceContext private EntityManager entities;

  /** A developer finds only its own. */
  public Import find(Caller caller, long id) {
    if (!caller.can(Right.JOINS)) {
      caller.require(Right.UPLOAD);
    }
    Import found = entities.find(Import.class, id);
    if (found == null
        || found.unionId() != caller.union().id()
        || (caller.developerId() != null && !caller.developerId().equals(found.developerId()))) {
      throw Refusal.notFound("there is no import " + id);
    }
    caller.require(found.kind().right());
    return found;
  }
}
