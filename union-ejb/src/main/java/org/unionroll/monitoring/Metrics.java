package org.unionroll.monitoring;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.function.Consumer;
import org.eclipse.microprofile.metrics.Metadata;
import org.eclipse.microprofile.metrics.MetricRegistry;
import org.jspecify.annotations.Nullable;

/** The server's MicroProfile registry, which is left alone unless somebody may read it. */
@ApplicationScoped
public class Metrics {
  @Inject private Instance<MetricRegistry> registries;

  private @Nullable MetricRegistry registry;

  @PostConstruct
  void findRegistry() {
    if (MetricsToken.fromSettings().isPresent()) {
      registry = registries.get();
    }
  }

  public static Metadata named(String name, String description) {
    return Metadata.builder().withName("unionroll_" + name).withDescription(description).build();
  }

  public void ifWanted(Consumer<MetricRegistry> measure) {
    if (registry != null) {
      measure.accept(registry);
    }
  }
}
