package org.unionroll.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.access.Permission.ADMIN;
import static org.unionroll.access.Permission.UPLOAD;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unionroll.access.AccountTable.Row;
import org.unionroll.access.Permission;

class ClosureRuleTest {
  private static final Row OFFICER = linked(1, ADMIN);

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # The account is                     | staff | linked | former | provisional | closes
          a student's                          | false | 7      |        | false       | true
          a student's, linked by the feed only | false | 7      |        | true        | true
          an officer's, known to be theirs     | true  | 7      |        | false       | true
          an officer's, once known to be       | true  |        | 7      | false       | true
          staff, linked by the feed only       | true  | 7      |        | true        | false
          staff, once linked by the feed only  | true  |        | 7      | true        | false
          staff, and merely at the address     | true  |        |        | false       | false
          """)
  void permissionsGoOnlyIfTheyWereKnownToBeTheStudents(
      String description,
      boolean staff,
      @Nullable Long linked,
      @Nullable Long former,
      boolean provisional,
      boolean closes) {
    Set<Permission> permissions = staff ? Set.of(UPLOAD) : Set.of();
    var account = new Row(1, "a", true, linked, permissions, false, former, provisional, true);
    assertThat(ClosureRule.closing(Set.of(account), Set.of(), List::of))
        .isEqualTo(closes ? Set.of(account) : Set.of());
  }

  @ParameterizedTest
  @CsvSource({
    "ADMIN,  true,  false, true",
    "ADMIN,  false, true,  true",
    "ADMIN,  false, false, false",
    "UPLOAD, true,  false, false"
  })
  void anAdminGoesOnlyIfAnotherCanSignIn(
      Permission permission, boolean hasPassword, boolean singleSignOn, boolean closes) {
    var other =
        new Row(2, "b", true, null, Set.of(permission), singleSignOn, null, false, hasPassword);
    assertThat(ClosureRule.closing(Set.of(OFFICER), Set.of(), () -> List.of(OFFICER, other)))
        .isEqualTo(closes ? Set.of(OFFICER) : Set.of());
  }

  @Test
  void theLastAdminsStayWhenTheyGoTogetherAndEveryoneElseStillCloses() {
    Row strayAdmin = linked(2, ADMIN);
    Row uploader = linked(3, UPLOAD);
    Row stray = linked(4);
    assertThat(
            ClosureRule.closing(
                Set.of(OFFICER, uploader),
                Set.of(strayAdmin, stray),
                () -> List.of(OFFICER, strayAdmin, uploader)))
        .containsExactlyInAnyOrder(uploader, stray);
  }

  @Test
  void theStaffAreNotReadUnlessAnAdminWouldClose() {
    Row student = linked(2);
    assertThat(
            ClosureRule.closing(
                Set.of(student),
                Set.of(),
                () -> {
                  throw new AssertionError("the staff were read");
                }))
        .containsExactly(student);
  }

  private static Row linked(long id, Permission... permissions) {
    return new Row(id, "a" + id, true, id, Set.of(permissions), false, null, false, true);
  }
}
