package foa.ra;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.automaton.Automaton;
import foa.core.automaton.Predicate;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.question.TextWord;
import foa.ra.model.Action;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Semantics;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The encoding against the direct semantics, word by word. */
class EncodingTest {
  @ParameterizedTest
  @EnumSource(RandomModels.class)
  void anExactEncodingAndItsComplementAgreeWithTheSemantics(RandomModels format) {
    Random random = new Random(11);
    int compared = 0;
    for (int round = 0; round < Integer.getInteger("rounds", 40); round++) {
      Models models = new Models(Models.options(random.nextInt(3) == 0, random.nextBoolean()));
      String text = format.pair(random).get(0);
      RegisterAutomaton model = models.read(text);
      Semantics semantics = new Semantics(model, Budget.unlimited());
      Automaton automaton;
      try {
        automaton = models.frontEnd.encode(model);
        automaton.predicates(999, Budget.unlimited());
      } catch (GaveUp inexact) {
        assertThat(model.hasGlobalFreshness()).isTrue();
        continue;
      }
      List<List<Action>> words = format.words(model);
      for (int sample = 0; sample < 50; sample++) {
        List<Action> word = words.get(random.nextInt(words.size()));
        TextWord spelled =
            Models.word(
                word.stream()
                    .map(a -> a.symbol().name() + ":" + a.values().get(0))
                    .collect(Collectors.joining(" ")));
        boolean accepted = semantics.read(word).accepted();
        assertThat(Models.encodingAccepts(automaton, spelled))
            .as("%s on %s", text, word)
            .isEqualTo(accepted);
        assertThat(Models.encodingAccepts(automaton.complement(), spelled)).isEqualTo(!accepted);
      }
      compared++;
    }
    assertThat(compared).isGreaterThan(15);
  }

  @Test
  void predicatesHaveDistinctNamesWhateverLocationsAreCalled() {
    Models models = new Models();
    RegisterAutomaton model =
        models.read("registers: #\ninitial: s\nreassign: s 1\ns 1 s#r1\ns#r1 1 s");
    assertThat(models.frontEnd.encode(model).predicates(9, Budget.unlimited()).orElseThrow())
        .extracting(Predicate::name)
        .containsExactly("s##r1", "s#r1", "s");
  }
}
