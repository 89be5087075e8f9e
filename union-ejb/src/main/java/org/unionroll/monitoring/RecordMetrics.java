package org.unionroll.monitoring;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.metrics.Metadata;
import org.eclipse.microprofile.metrics.Tag;
import org.unionroll.feed.Channel;
import org.unionroll.feed.Import;
import org.unionroll.feed.ImportSettled;
import org.unionroll.feed.Outcome;
import org.unionroll.feed.RecordKind;
import org.unionroll.text.Text;

/** Counts an import's records once its end is committed. */
@Singleton
@Startup
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class RecordMetrics {
  private static final Metadata RECORDS =
      Metrics.named("records", "Records of the imports that ended on this server");

  @Inject private Metrics metrics;

  /** Prometheus sees no increase in a series that first appears above zero. */
  @PostConstruct
  void startAtZero() {
    for (Channel channel : Channel.FEEDS) {
      for (RecordKind kind : RecordKind.values()) {
        for (Outcome.Effect result : Outcome.Effect.values()) {
          add(channel, kind, result, 0);
        }
      }
    }
    for (RecordKind kind : List.of(RecordKind.STUDENTS, RecordKind.PROGRAMMES)) {
      Stream.of(Outcome.Effect.UPDATED, Outcome.Effect.UNCHANGED, Outcome.Effect.DELETED)
          .forEach(result -> add(Channel.UNDO, kind, result, 0));
    }
  }

  public void count(@Observes(during = TransactionPhase.AFTER_SUCCESS) ImportSettled settled) {
    Import upload = settled.upload();
    if (upload.isDryRun()) {
      return;
    }
    for (Outcome.Effect result : Outcome.Effect.values()) {
      int records =
          switch (result) {
            case CREATED -> upload.created();
            case UPDATED -> upload.updated();
            case UNCHANGED -> upload.unchanged();
            case DELETED -> upload.deleted();
            case REJECTED -> upload.failure();
          };
      if (records > 0) {
        add(upload.channel(), upload.kind(), result, records);
      }
    }
  }

  private void add(Channel channel, RecordKind kind, Outcome.Effect result, int records) {
    metrics.ifWanted(
        registry ->
            registry
                .counter(
                    RECORDS,
                    new Tag("channel", channel.key()),
                    new Tag("kind", kind.key()),
                    new Tag("result", Text.key(result.name())))
                .inc(records));
  }
}
