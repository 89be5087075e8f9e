package org.unionroll.student;

import static java.util.Objects.requireNonNull;
import static org.unionroll.student.StudentField.ADDITIONAL_IDENTITIES;
import static org.unionroll.student.StudentField.ALTERNATE_EMAIL_ADDRESS;
import static org.unionroll.student.StudentField.DOB;
import static org.unionroll.student.StudentField.FORENAME;
import static org.unionroll.student.StudentField.ID;
import static org.unionroll.student.StudentField.INSTITUTION_EMAIL;
import static org.unionroll.student.StudentField.LIBRARY_CARD;

import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.unionroll.feed.ParsedRecord;
import org.unionroll.feed.ReadingContext;
import org.unionroll.text.Text;

/** Decides whom a record is about, and fails it if applying it could merge two people. */
final class Matching {
  private static final String ID_TAKEN = "INVALID: univ_id ID is already registered with the union";
  private static final String EMAIL_TAKEN =
      "INVALID_USER.EMAIL : User email Your email address is already registered with the union";

  /**
   * Whom a record is about.
   *
   * @param student null if nobody in the register
   * @param formerHolder someone who has left, whose address now goes to a new student
   */
  record Match(@Nullable Student student, @Nullable Student formerHolder) {
    static final Match NOBODY = new Match(null, null);

    static Match of(Student student) {
      return new Match(student, null);
    }
  }

  private final Holders holders;
  private final ReadingContext context;
  private final Predicate<Student> namedByThisUpload;

  Matching(Holders holders, ReadingContext context, Predicate<Student> namedByThisUpload) {
    this.holders = holders;
    this.context = context;
    this.namedByThisUpload = namedByThisUpload;
  }

  Match match(ParsedRecord<StudentField> record, Instruction instruction) {
    Match match = find(record, instruction);
    String id = record.value(ID);
    if (instruction == Instruction.STORE) {
      rejectClashes(record, match);
    } else if (id != null
        && holders.of(UniqueKey.ID, id) == null
        && !context.idPattern().admits(id)) {
      // Someone stored before the pattern was set can still be deleted by their id.
      record.reject(ID, StudentRules.ID_FAILS_PATTERN);
    }
    return match;
  }

  private Match find(ParsedRecord<StudentField> record, Instruction instruction) {
    String id = record.value(ID);
    Student byId = holders.of(UniqueKey.ID, id);
    Student byEmail = holders.of(UniqueKey.EMAIL, record.value(INSTITUTION_EMAIL));
    if (byId != null) {
      if (byEmail != null && byEmail.uid() != byId.uid()) {
        record.reject(ID, ID_TAKEN);
        record.reject(INSTITUTION_EMAIL, EMAIL_TAKEN);
      }
      return Match.of(byId);
    }
    if (byEmail == null) {
      return Match.NOBODY;
    }
    return id == null ? Match.of(byEmail) : withAnotherId(record, instruction, id, byEmail);
  }

  private Match withAnotherId(
      ParsedRecord<StudentField> record, Instruction instruction, String id, Student holder) {
    if (hasLostZeros(id, requireNonNull(holder.value(ID)))) {
      record.reject(
          ID,
          "INVALID: id was damaged by a spreadsheet, which dropped its leading zeros; format the column as text and export it again");
      return Match.of(holder);
    }
    if (namedByThisUpload.test(holder) || instruction == Instruction.PERMANENT_DELETE) {
      return emailTaken(record);
    }
    if (instruction == Instruction.TEMP_DELETE) {
      record.warn("The student was found by institution_email, and has a different id");
      return Match.of(holder);
    }
    if (!differs(record, holder, DOB) || !differs(record, holder, FORENAME)) {
      return Match.of(holder);
    }
    return holder.status(context.today()) == StudentStatus.CONFIRMED
        ? emailTaken(record)
        : new Match(null, holder);
  }

  private void rejectClashes(ParsedRecord<StudentField> record, Match match) {
    String email = record.value(INSTITUTION_EMAIL);
    if (!record.hasFailed(INSTITUTION_EMAIL)
        && isTaken(UniqueKey.ALTERNATE_EMAIL, email, record, match)) {
      record.reject(INSTITUTION_EMAIL, EMAIL_TAKEN);
    }
    String alternate = record.value(ALTERNATE_EMAIL_ADDRESS);
    if (isTaken(UniqueKey.EMAIL, alternate, record, match)
        || isTaken(UniqueKey.ALTERNATE_EMAIL, alternate, record, match)) {
      record.reject(
          ALTERNATE_EMAIL_ADDRESS,
          "INVALID: user alternate email addr already exists in the system");
    }
    if (isTaken(UniqueKey.CARD, record.value(LIBRARY_CARD), record, match)) {
      record.reject(
          LIBRARY_CARD, "INVALID: user library card is already registered with the union");
    }
    for (Identity identity : Identity.listOf(record.value(ADDITIONAL_IDENTITIES))) {
      Long holder = holders.uidOf(identity);
      if (holder != null && !is(match.student(), holder)) {
        record.reject(
            ADDITIONAL_IDENTITIES,
            "Additional identity: id = %s for provider = %s already exists within the union"
                .formatted(identity.id(), identity.provider()));
      }
    }
  }

  private boolean isTaken(
      UniqueKey key, @Nullable String value, ParsedRecord<StudentField> record, Match match) {
    Student holder = holders.of(key, value);
    if (holder == null || is(match.student(), holder.uid())) {
      return false;
    }
    boolean beingGivenUp =
        key != UniqueKey.CARD
            && is(match.formerHolder(), holder.uid())
            && Objects.equals(
                Text.keyOrNull(value), Text.keyOrNull(record.value(INSTITUTION_EMAIL)));
    return !beingGivenUp;
  }

  private static Match emailTaken(ParsedRecord<StudentField> record) {
    record.reject(INSTITUTION_EMAIL, EMAIL_TAKEN);
    return Match.NOBODY;
  }

  private static boolean is(@Nullable Student student, long uid) {
    return student != null && student.uid() == uid;
  }

  private static boolean differs(
      ParsedRecord<StudentField> record, Student student, StudentField field) {
    String sent = record.value(field);
    return sent != null && !Text.key(sent).equals(Text.keyOrNull(student.value(field)));
  }

  private static boolean hasLostZeros(String sent, String stored) {
    int lost = stored.length() - sent.length();
    return lost > 0 && Text.key(stored).equals("0".repeat(lost) + Text.key(sent));
  }
}
