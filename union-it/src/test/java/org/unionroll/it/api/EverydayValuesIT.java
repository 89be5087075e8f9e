package org.unionroll.it.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.TestUnion;

/** What only the running product can show of how everyday files and requests are read. */
class EverydayValuesIT {
  private final TestUnion union = Product.emptyUnion();

  @Test
  void fieldNamesIgnoreLetterCaseInARequestToo() {
    var shouted = new LinkedHashMap<String, Object>();
    Fields.student("U1")
        .values()
        .forEach((name, value) -> shouted.put(name.toUpperCase(Locale.ROOT), value));

    assertThat(union.send(new Fields(shouted)).warnings()).isEmpty();
    assertThat(union.send(new Fields(shouted).with("id", "U2")).codes()).containsExactly("ERR108");
    assertThat(union.ids()).containsExactly("U1");
  }

  @Test
  void aSnapshotWhoseIdsWereDressedAsNumbersRemovesNobody() {
    union.send(List.of(Fields.student("7001"), Fields.student("0072")));
    String file =
        FileImport.HEADER
            + FileImport.row("7001").replaceFirst("7001", "7001.0")
            + FileImport.row("0072").replaceFirst("0072", "'0072")
            + "(2 rows affected)";

    FileImport snapshot =
        FileImport.of(union.api(), union.api().post(FileImport.STUDENTS + "?mode=snapshot", file));

    assertThat(snapshot.state().getInt("removals")).isZero();
    assertThat(snapshot.run().totals()).isEqualTo("total=2 unchanged=2");
  }

  @Test
  void aShiftedRowFailsAgainUntilItIsMended() {
    String file =
        FileImport.HEADER.strip()
            + ",department,ethnicity\n"
            + FileImport.row("U1").strip()
            + ",Law,\n"
            + FileImport.row("U2").strip()
            + ",Film, Media,\n";

    FileImport first = FileImport.students(union, file).run();

    assertThat(FileImport.students(union, first.report("csv").bytes()).run().totals())
        .isEqualTo("total=1 failure=1");
    assertThat(FileImport.students(union, first.report("xlsx").bytes()).run().totals())
        .isEqualTo("total=1 failure=1");
    assertThat(union.ids()).containsExactly("U1");
  }
}
