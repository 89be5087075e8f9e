package org.unionroll.feed;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unionroll.access.Caller;
import org.unionroll.text.JsonText;
import org.unionroll.text.Text;

/** One upload, by any channel, and its totals. It holds nothing about any student. */
@Entity
@Table(name = "feed_import")
public class Import {
  /** How far an import has got. */
  public enum Status {
    WAITING,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED;

    public String key() {
      return Text.key(name());
    }
  }

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @Column(name = "union_id")
  private long unionId;

  @Enumerated(EnumType.STRING)
  private RecordKind kind;

  @Enumerated(EnumType.STRING)
  private Channel channel;

  @Enumerated(EnumType.STRING)
  private Status status = Status.WAITING;

  @Column(name = "developer_id")
  private @Nullable Long developerId;

  @Column(name = "account_id")
  private @Nullable Long accountId;

  @Column(name = "received_at")
  private Instant receivedAt;

  @Column(name = "started_at")
  private @Nullable Instant startedAt;

  @Column(name = "finished_at")
  private @Nullable Instant finishedAt;

  @Column(name = "column_names")
  private String columns;

  @Column(name = "rows_waiting")
  private int waiting;

  @Column(name = "rows_created")
  private int created;

  @Column(name = "rows_updated")
  private int updated;

  @Column(name = "rows_unchanged")
  private int unchanged;

  @Column(name = "rows_deleted")
  private int deleted;

  @Column(name = "rows_rejected")
  private int rejected;

  private String notices = Notices.NONE;

  protected Import() {}

  public Import(
      Caller sender, RecordKind kind, Channel channel, List<String> columns, Instant receivedAt) {
    this.unionId = sender.union().id();
    this.kind = kind;
    this.channel = channel;
    this.developerId = sender.developerId();
    this.accountId = sender.accountId();
    this.columns = JsonText.ofTexts(columns);
    this.receivedAt = receivedAt;
  }

  public long id() {
    return id;
  }

  public long unionId() {
    return unionId;
  }

  public RecordKind kind() {
    return kind;
  }

  public Channel channel() {
    return channel;
  }

  public Status status() {
    return status;
  }

  public @Nullable Long developerId() {
    return developerId;
  }

  public @Nullable Long accountId() {
    return accountId;
  }

  public Instant receivedAt() {
    return receivedAt;
  }

  public @Nullable Instant startedAt() {
    return startedAt;
  }

  public @Nullable Instant finishedAt() {
    return finishedAt;
  }

  /** The header of its error report, before the report's own two columns. */
  public List<String> columns() {
    return JsonText.toTexts(columns);
  }

  /** Every record, including those of a file that have not been applied. */
  public int total() {
    return waiting + success() + rejected;
  }

  public int success() {
    return created + updated + unchanged + deleted;
  }

  public int failure() {
    return rejected;
  }

  public int created() {
    return created;
  }

  public int updated() {
    return updated;
  }

  public int unchanged() {
    return unchanged;
  }

  public int deleted() {
    return deleted;
  }

  public List<String> notices() {
    return Notices.read(notices).sentences(channel);
  }

  /** Adds a remark about the upload as a whole. */
  public void note(String notice) {
    notices = Notices.read(notices).add(notice).json();
  }

  /** Adds a remark about some of its rows. Repeats are counted, not listed. */
  public void noteRows(String notice, List<Integer> lines) {
    Notices all = Notices.read(notices);
    lines.forEach(line -> all.addRow(notice, line));
    notices = all.json();
  }

  /** Raises or lowers the count of a file's rows that have yet to be applied. */
  public void addWaiting(int rows) {
    waiting += rows;
  }

  public void start(Instant now) {
    status = Status.RUNNING;
    startedAt = now;
  }

  public void finish(Instant now) {
    end(Status.DONE, now);
  }

  public void end(Status ending, Instant now) {
    status = ending;
    finishedAt = now;
  }

  void count(List<RawRecord> records, List<Outcome> outcomes) {
    Notices all = Notices.read(notices);
    for (int i = 0; i < outcomes.size(); i++) {
      Outcome outcome = outcomes.get(i);
      switch (outcome.effect()) {
        case CREATED -> created++;
        case UPDATED -> updated++;
        case UNCHANGED -> unchanged++;
        case DELETED -> deleted++;
        case REJECTED -> rejected++;
      }
      for (String warning : outcome.warnings()) {
        all.addRow(warning, records.get(i).line());
      }
    }
    notices = all.json();
  }
}
