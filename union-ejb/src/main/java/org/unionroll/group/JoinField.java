package org.unionroll.group;

import org.unionroll.feed.Described;
import org.unionroll.feed.Field;
import org.unionroll.feed.Ids;
import org.unionroll.feed.Reading;
import org.unionroll.text.EmailAddress;

/** The fields of a group join, in template order. */
@SuppressWarnings("ImmutableEnumChecker") // A field's rule is a pure function.
public enum JoinField implements Described {
  UNIV_ID(
      required("univ_id", JoinError.UNKNOWN_STUDENT, "The student's id")
          .upTo(100)
          .readBy((text, context) -> new Reading.Value(Ids.plain(text)))),
  GROUP_NAME(
      required("group_name", JoinError.UNKNOWN_GROUP, "The club or society, in any letter case")
          .asName()),
  MEMBERSHIP_TYPE_CATEGORY(
      required(
              "membership_type_category",
              JoinError.UNKNOWN_TYPE,
              "One of that group's membership types")
          .asName()),
  NEXT_OF_KIN_NAME(
      optional("next_of_kin_name", "Needed if the group asks for next of kin").asName()),
  NEXT_OF_KIN_RELATIONSHIP(
      optional("next_of_kin_relationship", "Needed if the group asks for next of kin")),
  NEXT_OF_KIN_ADDRESS(
      optional("next_of_kin_address", "Needed if the group asks for next of kin; it may span lines")
          .as(Field.Type.LINES)
          .upTo(1000)),
  NEXT_OF_KIN_MOBILE_NO(
      optional("next_of_kin_mobile_no", "Next of kin need one of the three numbers")),
  NEXT_OF_KIN_HOME_NO(optional("next_of_kin_home_no", "Next of kin need one of the three numbers")),
  NEXT_OF_KIN_WORK_NO(optional("next_of_kin_work_no", "Next of kin need one of the three numbers")),
  CREATE_USER_EMAIL(
      required(
              "create_user_email",
              JoinError.BAD_SENDER,
              "The e-mail address of whoever is adding the member")
          .upTo(EmailAddress.MAX_LENGTH)
          .readBy(
              (text, context) ->
                  EmailAddress.isValid(text)
                      ? new Reading.Value(text)
                      : new Reading.Failure(JoinError.BAD_SENDER.text())));

  private final Field field;

  JoinField(Field field) {
    this.field = field;
  }

  @Override
  public Field field() {
    return field;
  }

  public String key() {
    return field.name();
  }

  private static Field required(String name, JoinError error, String description) {
    return Field.of(name, error.text(), description).required(error.error());
  }

  private static Field optional(String name, String description) {
    return Field.of(name, Field.GENERAL_CODE, description);
  }
}
