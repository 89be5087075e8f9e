package org.unionroll.programme;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import org.unionroll.access.Caller;
import org.unionroll.access.Right;
import org.unionroll.storage.Listing;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;
import org.unionroll.tenant.Union;
import org.unionroll.text.Text;

/** Looks programmes up as staff do: by part of a name or an id. */
@Stateless
public class ProgrammeDirectory {
  @PersistenceContext private EntityManager entities;

  /** By name. */
  public Page<Programme> page(Caller caller, String search, Window window) {
    caller.require(Right.READ);
    return new Listing<>(Programme.class, caller.union().id())
        .containing(Text.key(Text.clean(search)), "x.idKey", "LOWER(x.name)")
        .page(entities, "LOWER(x.name), x.idKey", window);
  }

  /** Takes no right, because students see the name of their own programme. */
  public Optional<String> nameOf(Union union, String programmeId) {
    return new Listing<>(Programme.class, union.id())
        .where("x.idKey = :id", "id", Text.key(programmeId))
        .first(entities)
        .map(Programme::name);
  }
}
