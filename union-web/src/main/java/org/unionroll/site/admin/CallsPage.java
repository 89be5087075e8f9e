package org.unionroll.site.admin;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unionroll.access.CallLog;
import org.unionroll.access.Developer;
import org.unionroll.access.LoggedCall;
import org.unionroll.integration.DeveloperAccess;
import org.unionroll.site.PageState;
import org.unionroll.site.PagedRows;
import org.unionroll.site.Visit;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;

/** Recent API calls, with the true cause of each refusal. */
@Named
@RequestScoped
public class CallsPage {
  @Inject private CallLog log;
  @Inject private DeveloperAccess access;
  @Inject private Visit visit;
  @Inject private PageState state;

  private PagedRows<LoggedCall> rows;
  private Map<Long, String> appIds = Map.of();

  @PostConstruct
  void load() {
    rows = new PagedRows<>(this::page);
  }

  public PagedRows<LoggedCall> rows() {
    return rows;
  }

  public boolean isRefusedOnly() {
    return state.asked("show").equals("refused");
  }

  public String developerOf(LoggedCall call) {
    return Optional.ofNullable(call.developerId()).map(appIds::get).orElse("");
  }

  private Page<LoggedCall> page(Window window) {
    appIds =
        access.list(visit.caller()).stream()
            .collect(Collectors.toMap(Developer::id, Developer::appId));
    return log.page(visit.caller(), isRefusedOnly(), window);
  }
}
