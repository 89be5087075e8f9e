package org.unionroll.election;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.unionroll.eligibility.Criteria;
import org.unionroll.eligibility.Criterion;
import org.unionroll.eligibility.Rulebook;
import org.unionroll.storage.Sql;
import org.unionroll.student.StudentView;

/**
 * Who can vote today for some of an election's posts, as SQL over the student s and the post p.
 *
 * <p>All the course reps share one, or a large university would take thousands of passes over its
 * register. The joins are outer ones only to stop H2 from reordering them.
 *
 * @param posts picks the posts
 * @param onCourse ties a student to their own post among them
 * @param admitted what every voter must be
 */
record Electorate(Sql posts, Sql onCourse, Sql admitted) {
  /** Between them, these cover each of the posts once. Posts that have the same rule share one. */
  static List<Electorate> of(Rulebook book, List<Post> posts) {
    var idsByRule = new LinkedHashMap<Criterion, List<Long>>();
    posts.stream()
        .filter(post -> !post.isCourseRep())
        .forEach(
            post ->
                idsByRule
                    .computeIfAbsent(post.voters(book), none -> new ArrayList<>())
                    .add(post.id()));
    var all = new ArrayList<Electorate>();
    idsByRule.forEach(
        (rule, ids) ->
            all.add(new Electorate(Sql.of("p.id IN (?)", ids), Sql.TRUE, book.admitted(rule))));
    posts.stream()
        .filter(Post::isCourseRep)
        .findFirst()
        .ifPresent(rep -> all.add(ofCourseReps(book, rep.electionId())));
    return all;
  }

  static Electorate ofCourseReps(Rulebook book, long electionId) {
    return new Electorate(
        Sql.of("p.election_id = ? AND p.programme_key IS NOT NULL", electionId),
        Sql.of(
            "p.programme_key = s.programme_key AND (p.programme_level IS NULL OR p.programme_level = s.programme_level)"),
        book.admitted(Criteria.CURRENT_STUDENT));
  }

  /** Every pair of a post and a voter. */
  Sql pairs() {
    return Sql.of("? AND p.id IS NOT NULL", studentsWithPosts());
  }

  /** The students who would be voters if any of the posts were for their course. */
  Sql unrepresented() {
    return Sql.of("? AND p.id IS NULL", studentsWithPosts());
  }

  /** The pairs that the frozen roll lacks. */
  Sql joined() {
    return Sql.of(
        "? AND NOT EXISTS (SELECT 1 FROM roll_entry r WHERE r.post_id = p.id AND r.uid = s.uid)",
        pairs());
  }

  /** The pairs of the frozen roll that would not be on it today. */
  Sql left() {
    return Sql.of(
        "post p LEFT JOIN roll_entry r ON r.post_id = p.id LEFT JOIN ? ON s.uid = r.uid WHERE ? AND r.uid IS NOT NULL AND (? AND ?) IS NOT TRUE",
        StudentView.SOURCE,
        posts,
        onCourse,
        admitted);
  }

  private Sql studentsWithPosts() {
    return Sql.of(
        "? LEFT JOIN post p ON ? AND ? WHERE ?", StudentView.SOURCE, posts, onCourse, admitted);
  }
}
