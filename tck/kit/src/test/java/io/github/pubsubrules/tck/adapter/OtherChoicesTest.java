package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.tck.adapter.Deviation.afterChange;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A stack that makes the other choices differs, and never fails. */
class OtherChoicesTest {
  private static List<CaseResult> runWithoutFailure(List<Deviation> choices) {
    Runner runner = Runner.of(Deviation.stack(choices));
    List<CaseResult> results =
        Stream.concat(
                Cases.builtIn().stream().map(runner::run),
                LongStream.rangeClosed(1, 9).mapToObj(runner::runRandomCalls))
            .toList();
    assertThat(results)
        .filteredOn(result -> result.verdict() == Verdict.FAIL)
        .extracting(CaseResult::details)
        .isEmpty();
    return results;
  }

  private static String[] differingRules(List<CaseResult> results) {
    return results.stream()
        .filter(result -> result.verdict() == Verdict.DIFFERS)
        .map(result -> result.testCase().rule().toString())
        .toArray(String[]::new);
  }

  @Test
  void eachChoiceShowsAsADifference() {
    assertThat(differingRules(runWithoutFailure(OtherChoices.withGoodMethodResults())))
        .contains(
            "CALL-3", "CALL-7", "META-8", "RNG-2", "RNG-4", "TGT-1", "TGT-5", "UPD-2", "UPD-9",
            "UPD-16", "UPD-17", "VER-3", "VER-6", "META-3", "META-6", "META-9", "META-10", "RNG-1",
            "NODE-1", "NODE-2", "PUB-3", "PUB-4", "PUB-5", "PUB-6", "PUB-7", "PUB-8", "PUB-10",
            "PUB-12", "PUB-13", "PUB-14", "TGT-3", "TGT-4", "TGT-7", "TGT-10", "TGT-11", "TGT-12",
            "TGT-13", "REF-3", "REF-4", "UPD-4", "UPD-8", "UPD-12", "UPD-18", "ID-2", "ID-4",
            "FILE-3", "FILE-4");
  }

  @Test
  void aReaderMayLoseAListThatHasBecomeEmpty() {
    Deviation dropping =
        afterChange(
            "removeTargetVariables",
            request ->
                request.edit(
                    DataSetReaderDataType.class,
                    reader ->
                        reader.targetVariables().orElseThrow().isEmpty()
                            ? reader.withSubscribedDataSet(Optional.empty())
                            : reader));
    Runner runner =
        Runner.of(
            Deviation.stack(
                Set.of(Feature.ADD_TARGET_VARIABLES, Feature.REMOVE_TARGET_VARIABLES),
                List.of(dropping)));
    assertThat(
            Stream.concat(
                Cases.builtIn().stream()
                    .filter(testCase -> testCase.needs().contains(Feature.REMOVE_TARGET_VARIABLES))
                    .map(runner::run),
                LongStream.rangeClosed(1, 6).mapToObj(runner::runRandomCalls)))
        .extracting(CaseResult::verdict)
        .contains(Verdict.PASS)
        .doesNotContain(Verdict.FAIL);
  }

  @Test
  void soDoBadMethodResults() {
    assertThat(differingRules(runWithoutFailure(OtherChoices.all()))).contains("CALL-6", "UPD-11");
  }

  @Test
  void soDoesAStackThatIsAlsoStricterAndVaguer() {
    List<Deviation> both =
        ImmutableList.copyOf(
            Iterables.concat(PermittedStacks.TOGETHER, OtherChoices.withGoodMethodResults()));
    assertThat(differingRules(runWithoutFailure(both)))
        .contains("CALL-5", "META-2", "META-7", "TGT-8", "TREE-2");
  }
}
