package org.unionroll.it.sequences;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The long form takes -Dmodel.seeds, -Dmodel.first and -Dmodel.steps. */
class ModelIT {
  private static final int STEPS = Integer.getInteger("model.steps", 50);

  static LongStream seeds() {
    long first = Long.getLong("model.first", 1);
    return LongStream.range(first, first + Long.getLong("model.seeds", 2));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void withNoClashTheRegisterIsAsIfEachUploadWereAppliedOnReceipt(long seed) {
    new Model(seed, true).live(STEPS);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void withReissuedAddressesAndMistypedIdsNobodyIsMergedLostOrExposed(long seed) {
    new Model(seed, false).live(STEPS);
  }
}
