package foa.core.format;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Letter;
import foa.core.automaton.TablePredicate;
import foa.core.automaton.Universe;
import foa.core.automaton.Word;
import foa.core.budget.Budget;
import foa.core.formula.Rational;
import foa.core.formula.Relation;
import foa.core.formula.Sort;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.input.SourceFile;
import foa.core.membership.Membership;
import foa.core.question.Drawing;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FoadaWriterTest {
  private static final List<Event> EVENTS =
      List.of(
          new Event("a", List.of(Sort.INT)),
          new Event("x || y\\", List.of(Sort.REAL, Sort.BOOL)),
          new Event("and", List.of()));
  private static final List<String> NAMES =
      List.of("p", "p", "not", "?s0", "y0", "x0", "-1", "a|b c");
  private static final Variable PARAMETER = Terms.variable("x0", Sort.INT);
  private static final Budget BUDGET = Budget.unlimited();

  private final List<String> warnings = new ArrayList<>();

  private Automaton writtenAndRead(Automaton automaton) throws IOException {
    StringWriter text = new StringWriter();
    new FoadaWriter(automaton, BUDGET).write(text, warnings::add);
    return new FoadaReader(SourceFile.of("m", text.toString()), warnings::add, BUDGET)
        .read()
        .automaton();
  }

  @Test
  void writingAndReadingKeepsTheLanguage() throws IOException {
    int accepted = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      Automaton one = automaton(random, seed % 10 == 0);
      Automaton two = automaton(random, false);
      Automaton copy = writtenAndRead(one);
      Automaton complement = writtenAndRead(one.complement());
      Automaton complementOfCopy = copy.complement();
      Automaton both = writtenAndRead(one.intersect(two));
      Automaton either = writtenAndRead(one.union(two));
      Automaton wellFormed = new Automaton(EVENTS, one.parameters(), Terms.TRUE, one.universe());
      assertThat(copy.alphabet()).isEqualTo(EVENTS);
      for (int round = 0; round < 8; round++) {
        Word word = word(random);
        boolean first = Membership.accepts(one, word, BUDGET);
        boolean second = Membership.accepts(two, word, BUDGET);
        boolean rejected = !first && Membership.accepts(wellFormed, word, BUDGET);
        assertThat(
                Stream.of(copy, complement, complementOfCopy, both, either)
                    .map(read -> Membership.accepts(read, word, BUDGET)))
            .as("seed %d, %s", seed, word)
            .containsExactly(first, rejected, rejected, first && second, first || second);
        accepted += first ? 1 : 0;
      }
    }
    assertThat(accepted).isBetween(150, 1_050);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aSilentEventBecomesTauWithAWarning() throws IOException {
    List<Event> alphabet =
        List.of(new Event("step", List.of(Sort.REAL), true), new Event("tau", List.of(Sort.REAL)));
    Automaton read =
        writtenAndRead(new Automaton(alphabet, List.of(), Terms.TRUE, new Universe.Timed(false)));
    assertThat(read.alphabet()).extracting(Event::name).containsExactly("tau_2", "tau");
    assertThat(warnings).singleElement().asString().contains("silent", "tau_2");
  }

  @Test
  void dotKeepsLabelsAsText() throws IOException {
    StringWriter text = new StringWriter();
    Drawing.Node node = new Drawing.Node("\"]; x -> y\\N\n&lt; a && b", true, true);
    DotWriter.write(
        new Drawing(
            List.of(new Drawing.Graph("t", List.of(node), List.of(new Drawing.Edge(0, 0, "e"))))),
        text);
    assertThat(text.toString())
        .contains(
            "n0_0 [label=\"\\\"]; x -> y\\\\N\\n&amp;lt; a && b\", peripheries=2];",
            "n0_0 -> n0_0 [label=\"e\"];");
  }

  private static <T> T pick(Random random, List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private static Word word(Random random) {
    List<Letter> letters = new ArrayList<>();
    for (int length = random.nextInt(4); length > 0; length--) {
      Event event = pick(random, EVENTS);
      letters.add(
          new Letter(event, event.inputs().stream().map(sort -> constant(random, sort)).toList()));
    }
    return new Word(letters, Map.of(PARAMETER, constant(random, Sort.INT)));
  }

  private static Term constant(Random random, Sort sort) {
    return sort == Sort.BOOL
        ? Terms.truth(random.nextBoolean())
        : Terms.number(Rational.of(random.nextInt(5) - 2, sort == Sort.INT ? 1 : 2));
  }

  private static Automaton automaton(Random random, boolean quantifiers) {
    List<TablePredicate> predicates = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      List<Sort> sorts =
          Stream.generate(() -> pick(random, List.of(Sort.values())))
              .limit(random.nextInt(3))
              .toList();
      predicates.add(new TablePredicate(pick(random, NAMES), sorts, random.nextBoolean()));
    }
    for (TablePredicate predicate : predicates) {
      for (Event event : EVENTS) {
        List<Variable> scope = new ArrayList<>(List.of(PARAMETER));
        predicate.sorts().forEach(sort -> scope.add(Terms.argument(scope.size() - 1, sort)));
        IntStream.range(0, event.inputs().size())
            .forEach(i -> scope.add(Terms.input(i, event.inputs().get(i))));
        if (random.nextInt(4) > 0) {
          predicate.add(event, new Generator(random, predicates, scope, quantifiers).formula(2));
        }
      }
    }
    Generator start = new Generator(random, predicates, List.of(PARAMETER), quantifiers);
    Universe universe =
        random.nextInt(3) == 0 ? new Universe.Custom(start.formula(1)) : Universe.ALL;
    return new Automaton(EVENTS, List.of(PARAMETER), start.formula(2), universe);
  }

  private record Generator(
      Random random, List<TablePredicate> predicates, List<Variable> scope, boolean quantifiers) {
    Term formula(int depth) {
      int choice = random.nextInt(depth == 0 ? 3 : quantifiers ? 7 : 6);
      if (choice == 6) {
        Variable bound = Terms.fresh("z", Sort.BOOL);
        List<Variable> inner = Stream.concat(scope.stream(), Stream.of(bound)).toList();
        return Terms.quantify(
            random.nextBoolean(),
            bound,
            new Generator(random, predicates, inner, false).formula(depth));
      }
      if (choice > 2) {
        return Terms.junction(
            random.nextBoolean(), List.of(formula(depth - 1), formula(depth - 1)));
      }
      Symbol predicate = pick(random, predicates);
      return choice == 0
          ? value(Sort.BOOL)
          : Terms.atom(predicate, predicate.sorts().stream().map(this::value).toList());
    }

    Term value(Sort sort) {
      List<Variable> fitting =
          scope.stream().filter(variable -> sort.admits(variable.sort())).toList();
      Term plain =
          fitting.isEmpty() || random.nextInt(4) == 0
              ? constant(random, sort)
              : pick(random, fitting);
      if (sort == Sort.BOOL) {
        return random.nextBoolean()
            ? plain
            : Terms.compare(
                pick(random, List.of(Relation.values())), value(Sort.REAL), value(Sort.INT));
      }
      return switch (random.nextInt(10)) {
        case 0 -> Terms.subtract(plain, value(sort));
        case 1 -> Terms.div(value(Sort.REAL), Rational.of(2));
        case 2 -> Terms.ite(value(Sort.BOOL), plain, constant(random, sort));
        default -> plain;
      };
    }
  }
}
