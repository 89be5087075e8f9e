package org.unionroll.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TextTest {
  @Test
  void invisiblePaddingGoesAndAJoinerInsideStays() {
    assertThat(Text.clean("\uFEFF\u00A0 a\u200Db\u200B\t\u3000")).isEqualTo("a\u200Db");
  }

  @Test
  void anAccentIsOneCharacterHoweverItWasTyped() {
    assertThat(Text.clean("Sia\u0302n")).isEqualTo("Siân");
  }

  @Test
  void aKeyIgnoresCaseButNotAccents() {
    assertThat(Text.key("JOSÉ")).isEqualTo(Text.key("josé")).isNotEqualTo(Text.key("Jose"));
    assertThat(Text.folded("JOSÉ O’Neill")).isEqualTo("jose o'neill");
  }

  @Property(seed = "2", tries = 300)
  void cleaningTwiceChangesNothing(@ForAll String text) {
    assertThat(Text.clean(Text.clean(text))).isEqualTo(Text.clean(text));
  }
}
