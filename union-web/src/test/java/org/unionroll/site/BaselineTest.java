package org.unionroll.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.unionroll.Refusal;
import org.unionroll.site.FormFields.Change;

class BaselineTest {
  private String stored = "Chess";

  @Test
  void aFormThatIsUpToDateIsSaved() {
    assertThat(save(request("").value(), "Go").changes()).isEmpty();
    assertThat(stored).isEqualTo("Go");
  }

  @Test
  void aStaleFormIsRefusedUntilItsRefusalIsAnswered() {
    String opened = request("").value();
    stored = "Draughts";

    Baseline refused = save(opened, "Go");
    assertThat(refused.changes()).containsExactly(new Change("Name", "Draughts"));
    assertThat(save(opened, "Go").changes()).as("sent again by reloading").hasSize(1);
    assertThat(stored).isEqualTo("Draughts");

    assertThat(save(refused.value(), "Go").changes()).isEmpty();
    assertThat(stored).isEqualTo("Go");
  }

  @Test
  void aChangeAfterTheRefusalIsRefusedInItsTurn() {
    String opened = request("").value();
    stored = "Draughts";
    String told = save(opened, "Go").value();
    stored = "Bridge";

    assertThat(save(told, "Go").changes()).containsExactly(new Change("Name", "Bridge"));
  }

  @Test
  void aRequestThatDoesNotSaveHandsTheBaselineBack() {
    String opened = request("").value();
    stored = "Draughts";

    assertThat(request(opened).value()).isEqualTo(opened).isNotEqualTo(request("").value());
  }

  @Test
  void aBaselineThatIsMissingOrAnotherFormsSavesNothing() {
    String other = request("").value().replace("club:", "event:");

    assertThat(request(other).value()).isEqualTo(request("").value());
    assertThat(save(other, "Go").changes()).hasSize(1);
    assertThat(save("", "Go").changes()).hasSize(1);
    assertThat(stored).isEqualTo("Chess");
  }

  @Test
  void aChangeWhileTheSaveWaitsForItsTurnIsSeen() {
    var baseline =
        new Baseline(
            "club",
            request("").value(),
            () -> named("Chess"),
            () -> named(stored),
            work -> {
              stored = "Draughts";
              work.run();
            });

    baseline.save(() -> stored = "Go");

    assertThat(stored).isEqualTo("Draughts");
  }

  @Test
  void theCheckAndTheSaveShareOneTurn() {
    List<String> steps = new ArrayList<>();
    new Baseline(
            "club",
            request("").value(),
            () -> named(stored),
            () -> {
              steps.add("read");
              return named(stored);
            },
            work -> {
              steps.add("lock");
              work.run();
              steps.add("commit");
            })
        .save(() -> steps.add("write"));

    assertThat(steps).containsExactly("lock", "read", "write", "commit");
  }

  @Test
  void aFormThatStaysOpenAfterItsSaveIsNotStale() {
    var baseline =
        new Baseline(
            "club", request("").value(), () -> named(stored), () -> named(stored), Runnable::run);

    baseline.save(() -> stored = "Go");

    assertThat(baseline.value()).isEqualTo(request("").value());
  }

  @Test
  void aRecordThatHasGoneIsSaidToBeDeleted() {
    var baseline =
        new Baseline(
            "club",
            request("").value(),
            () -> named(stored),
            () -> {
              throw Refusal.notFound("there is no group 7");
            },
            Runnable::run);

    assertThatThrownBy(() -> baseline.save(() -> stored = "Go"))
        .hasMessage("this was deleted after you opened the page, so nothing was saved");
    assertThat(stored).isEqualTo("Chess");
  }

  private Baseline save(String sent, String name) {
    Baseline baseline = request(sent);
    baseline.save(() -> stored = name);
    return baseline;
  }

  private Baseline request(String sent) {
    FormFields loaded = named(stored);
    return new Baseline("club", sent, () -> loaded, () -> named(stored), Runnable::run);
  }

  private static FormFields named(String name) {
    return new FormFields().text("Name", name);
  }
}
