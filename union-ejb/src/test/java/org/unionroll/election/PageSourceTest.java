package org.unionroll.election;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;

class PageSourceTest {
  @ParameterizedTest
  @CsvSource({"0, 2, ab", "2, 2, cd", "3, 1, d", "1, 5, bcdef", "5, 9, f", "6, 9, ''"})
  void aRollIsPagedAcrossItsPosts(int offset, int size, String voters) {
    Page<String> page =
        PageSource.page(
            List.of(post("a", "b", "c"), post(), post("d", "e"), post("f")),
            new Window(offset, size));
    assertThat(String.join("", page.rows())).isEqualTo(voters);
    assertThat(page.total()).isEqualTo(6);
  }

  private static PageSource<String> post(String... voters) {
    return new PageSource<>(
        voters.length,
        window -> List.of(voters).stream().skip(window.offset()).limit(window.size()).toList());
  }
}
