package org.unionroll.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unionroll.access.Permission;
import org.unionroll.site.FormFields.Change;

class FormFieldsTest {
  @Test
  void onlyTheFieldsThatChangedAreNamedWithTheirPresentValues() {
    String opened = event("Ball", "18/03/2030", 40).fingerprint();

    assertThat(event("Ball", "18/03/2030", 40).changedSince(opened)).isEmpty();
    assertThat(event("Ball", "", 41).changedSince(opened))
        .containsExactly(new Change("Date", "Blank"), new Change("Places", "41"));
  }

  @Test
  void twoFieldsThatSwapValuesHaveBothChanged() {
    assertThat(event("b", "a", 1).changedSince(event("a", "b", 1).fingerprint()))
        .containsExactly(new Change("Name", "b"), new Change("Date", "a"));
  }

  @Test
  void aBlankIsNotTheWordForIt() {
    assertThat(event("Blank", "", 1).changedSince(event("", "", 1).fingerprint()))
        .containsExactly(new Change("Name", "Blank"));
  }

  @Test
  void eachTickBoxIsAField() {
    String opened = permissions(Set.of(Permission.ADMIN, Permission.DOOR)).fingerprint();

    assertThat(permissions(Set.of(Permission.UPLOAD, Permission.DOOR)).changedSince(opened))
        .containsExactly(new Change("Admin", "Not ticked"), new Change("Upload files", "Ticked"));
  }

  @Test
  void newWordsForTheSameValueAreNoChange() {
    String opened = new FormFields().worded("Rule", "7", () -> "in Panel").fingerprint();

    assertThat(new FormFields().worded("Rule", "7", () -> "in Jury").changedSince(opened))
        .isEmpty();
    assertThat(new FormFields().worded("Rule", "8", () -> "in Jury").changedSince(opened))
        .containsExactly(new Change("Rule", "in Jury"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "....", "rubbish"})
  void aDamagedFingerprintVouchesForNothing(String fingerprint) {
    assertThat(event("Ball", "", 1).changedSince(fingerprint)).hasSize(3);
  }

  @Test
  void aFingerprintIsShortAndQuotesNoValue() {
    assertThat(new FormFields().text("Student ids", "U1234567\n".repeat(20_000)).fingerprint())
        .matches("[0-9a-f]{16}");
  }

  @Test
  void aValueIsLongByItsCharactersOrItsLines() {
    assertThat(new Change("Domains", "a.example\nb.example").isLong()).isFalse();
    assertThat(new Change("Its metadata", "x".repeat(301)).isLong()).isTrue();
    assertThat(new Change("Student ids", "1\n".repeat(7)).isLong()).isTrue();
  }

  private static FormFields event(String name, String date, int places) {
    return new FormFields().text("Name", name).text("Date", date).number("Places", places);
  }

  private static FormFields permissions(Set<Permission> held) {
    return new FormFields().ticks(EnumSet.allOf(Permission.class), held, new Words());
  }
}
