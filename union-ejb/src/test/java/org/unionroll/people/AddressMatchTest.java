package org.unionroll.people;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unionroll.access.AccountTable.Row;
import org.unionroll.access.Permission;

class AddressMatchTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # The account is                      | verified | linked | former | staff | gained | for student 7
          waiting for a record                  | true     |        |        | false | true   | LINK
          staff, and waiting for a record       | true     |        |        | true  | true   | LINK
          unverified                            | false    |        |        | true  | true   | LEAVE
          theirs already                        | true     | 7      |        | false | false  | LEAVE
          linked to another student             | true     | 8      |        | false | true   | LEAVE
          theirs until they lost the address    | true     |        | 7      | false | true   | LINK
          unverified, and once at their address | false    |        | 7      | true  | true   | REINSTATE
          the last holder's                     | true     |        | 8      | false | true   | LEAVE
          the last holder's, with permissions   | true     |        | 8      | true  | true   | IN_DOUBT
          the same, when the feed repeats       | true     |        | 8      | true  | false  | LEAVE
          """)
  void onlyAVerifiedAccountThatWasNobodyElsesIsLinked(
      String description,
      boolean verified,
      @Nullable Long linked,
      @Nullable Long former,
      boolean staff,
      boolean gained,
      AddressMatch expected) {
    Set<Permission> permissions = staff ? Set.of(Permission.UPLOAD) : Set.of();
    var account =
        new Row(1, "ann@uni.example", verified, linked, permissions, false, former, false, true);
    assertThat(AddressMatch.of(account, 7, gained)).isEqualTo(expected);
  }
}
