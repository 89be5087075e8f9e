package org.unionroll.api.rest;

import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import org.unionroll.Refusal;

/** Refuses the protocol's options that are not offered: passing over a dry run would apply it. */
final class UploadOptions {
  private UploadOptions() {}

  static void check(UriInfo address) {
    Map<String, List<String>> query = address.getQueryParameters();
    if (!query.getOrDefault("dry_run", List.of()).stream().allMatch("false"::equalsIgnoreCase)) {
      throw Refusal.invalid("dry_run is not supported; nothing was applied");
    }
    if (query.getOrDefault("mode", List.of()).stream().anyMatch("snapshot"::equalsIgnoreCase)) {
      throw Refusal.invalid("mode=snapshot is not supported; nothing was applied");
    }
  }
}
