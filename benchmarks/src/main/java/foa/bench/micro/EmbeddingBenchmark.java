package foa.bench.micro;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.TablePredicate;
import foa.core.automaton.Universe;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.util.List;
import java.util.OptionalInt;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Embeds a cube of n atoms over distinct values in one of 2n atoms. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class EmbeddingBenchmark {
  @Param({"4", "16"})
  public int atoms;

  @Param({"data", "threads"})
  public String values;

  private Walk walk;

  /** Each letter leaves an atom behind that refuses its value from then on. */
  @Setup
  public void walk() {
    Event letter = new Event("a", List.of(Sort.INT));
    Term read = Terms.input(0, Sort.INT);
    Term held = Terms.argument(0, Sort.INT);
    TablePredicate seen = new TablePredicate("seen", List.of(Sort.INT), true);
    seen.add(letter, Terms.and(Terms.ne(read, held), Terms.atom(seen, held)));
    TablePredicate reader = new TablePredicate("reader", List.of(), false);
    reader.add(letter, Terms.and(Terms.atom(reader), Terms.atom(seen, read)));
    Automaton automaton =
        values.equals("data")
            ? new Automaton(List.of(letter), Terms.atom(reader))
            : new Automaton(
                List.of(letter),
                List.of(Universe.Threads.COUNT),
                Terms.atom(reader),
                new Universe.Threads(OptionalInt.empty()));
    walk = new Walk(automaton, 2 * atoms);
  }

  @Benchmark
  public boolean embedding() {
    return walk.domain.embed(walk.cubes.get(atoms), walk.cubes.get(2 * atoms)) != null;
  }
}
