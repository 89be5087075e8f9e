package org.unionroll.site.admin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.unionroll.audit.AuditEntry;
import org.unionroll.audit.AuditLog;
import org.unionroll.site.PagedRows;
import org.unionroll.site.Visit;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;

/** What staff and the operator have done. */
@Named
@RequestScoped
public class AuditPage {
  @Inject private AuditLog audit;
  @Inject private Visit visit;

  private final PagedRows<AuditEntry> rows = new PagedRows<>(this::page);

  public PagedRows<AuditEntry> rows() {
    return rows;
  }

  private Page<AuditEntry> page(Window window) {
    return audit.page(visit.caller(), window);
  }
}
