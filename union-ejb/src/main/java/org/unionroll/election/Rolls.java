package org.unionroll.election;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unionroll.access.Caller;
import org.unionroll.access.Right;
import org.unionroll.audit.AuditLog;
import org.unionroll.audit.Deed;
import org.unionroll.eligibility.Person;
import org.unionroll.eligibility.Rulebooks;
import org.unionroll.storage.Page;
import org.unionroll.storage.Queries;
import org.unionroll.storage.Sql;
import org.unionroll.storage.Window;
import org.unionroll.student.StudentView;
import org.unionroll.tenant.Union;

/** Reads frozen rolls. The pairs never change, and the details beside them are today's. */
@Stateless
public class Rolls {
  @Inject private ElectionFinder register;
  @Inject private Rulebooks rulebooks;
  @Inject private Queries queries;
  @Inject private AuditLog audit;

  /** One person's right to vote for one post. */
  public record Entry(long postId, String post, Person person) {}

  /** An entry that the roll would gain or lose if it were frozen today. */
  public record Drift(Entry entry, boolean joined) {}

  /** Selects each uid that is on the roll for any post p that meets the condition. */
  public static Sql uidsOf(Union union, Sql posts) {
    return Sql.of(
        "SELECT DISTINCT r.uid FROM post p JOIN roll_entry r ON r.post_id = p.id WHERE p.union_id = ? AND ?",
        union.id(),
        posts);
  }

  /** By post, then uid. With no post id, the whole roll. */
  public Page<Entry> list(Caller caller, long electionId, @Nullable Long postId, Window window) {
    Election election = register.read(caller, electionId).requireFrozen();
    List<Post> posts =
        postId == null
            ? register.postsOf(caller.union(), election)
            : List.of(register.post(caller.union(), election, postId));
    return PageSource.page(
        posts.stream()
            .map(post -> new PageSource<>(post.rollSize(), part -> entries(caller, post, 0, part)))
            .toList(),
        window);
  }

  /** Records an export, and gives the posts that have voters, by id. */
  public List<Post> beginExport(Caller caller, long electionId) {
    Election election = register.read(caller, electionId).requireFrozen();
    audit.record(caller, Deed.ROLL_EXPORTED, election.name());
    return register.postsOf(caller.union(), election).stream()
        .filter(post -> post.rollSize() > 0)
        .toList();
  }

  /** The next entries by uid, for going through a whole roll. */
  public List<Entry> after(Caller caller, Post post, long uid, int count) {
    caller.require(Right.READ);
    return entries(caller, post, uid, new Window(0, count));
  }

  /**
   * Who has joined or left since the freeze, by the posts' rules. Amendments make no difference.
   */
  public Page<Drift> drift(Caller caller, long electionId, Window window) {
    Election election = register.read(caller, electionId).requireFrozen();
    return PageSource.page(
        Electorate.of(rulebooks.of(caller.union()), register.postsOf(caller.union(), election))
            .stream()
            .flatMap(
                electorate ->
                    Stream.of(drift(electorate.joined(), true), drift(electorate.left(), false)))
            .toList(),
        window);
  }

  private PageSource<Drift> drift(Sql pairs, boolean joined) {
    return new PageSource<>(
        queries.count(pairs),
        window ->
            queries.rows(
                Person.COLUMNS + ", p.id AS post_id, p.name",
                pairs,
                "p.id, s.uid",
                window,
                row ->
                    new Drift(
                        new Entry(row.getLong("post_id"), row.getString("name"), Person.read(row)),
                        joined)));
  }

  private List<Entry> entries(Caller caller, Post post, long afterUid, Window window) {
    Sql from =
        Sql.of(
            "roll_entry r LEFT JOIN ? ON s.uid = r.uid WHERE r.post_id = ? AND r.uid > ? AND r.union_id = ?",
            StudentView.SOURCE,
            post.id(),
            afterUid,
            caller.union().id());
    return queries.rows(
        Person.COLUMNS,
        from,
        "r.post_id, r.uid",
        window,
        row -> new Entry(post.id(), post.name(), Person.read(row)));
  }
}
