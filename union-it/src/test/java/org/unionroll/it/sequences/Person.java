package org.unionroll.it.sequences;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unionroll.it.harness.Fields;

/** Someone whom the model knows for who they really are. Each of their records carries a mark. */
final class Person {
  private static final Pattern MARK = Pattern.compile("mark(\\d+)of");

  final int number;
  final String forename;
  final String dob;
  final Set<List<String>> keysEverSent = new LinkedHashSet<>();
  String surname;
  String id;
  String mailbox;
  boolean enrolled = true;
  boolean erased;

  /** Every third is the last one's twin, and every fourth their namesake. */
  Person(int number, Person last) {
    this.number = number;
    boolean twin = last != null && number % 3 == 0;
    boolean namesake = last != null && !twin && number % 4 == 0;
    forename =
        namesake ? last.forename : "Name" + (char) ('a' + number % 26) + (char) ('a' + number / 26);
    surname = twin || namesake ? last.surname : "Family " + number;
    dob = twin ? last.dob : LocalDate.of(1990, 1, 1).plusDays(number * 40L).toString();
    id = "S" + number;
    mailbox = "box" + number;
  }

  /** The numbers of those whose details are in a text. */
  static Set<Integer> marksIn(String text) {
    return MARK.matcher(text)
        .results()
        .map(found -> Integer.valueOf(found.group(1)))
        .collect(Collectors.toSet());
  }

  Fields record() {
    keysEverSent.add(List.of(id, mailbox));
    return Fields.of(
        "id",
        id,
        "forename",
        forename,
        "surname",
        surname,
        "dob",
        dob,
        "institution_email",
        University.address(mailbox),
        "end_date",
        "30/06/2099",
        "record_type",
        "New",
        "hall_of_residence",
        "mark" + number + "of");
  }

  boolean isNothingLike(Person other) {
    return !forename.equals(other.forename) && !dob.equals(other.dob);
  }
}
