package foa.bench.micro;

import foa.core.automaton.Automaton;
import foa.core.automaton.ClockBounds;
import foa.core.automaton.Event;
import foa.core.automaton.Predicate;
import foa.core.automaton.Universe;
import foa.core.engine.antichain.cube.Cube;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Zones of one location with n clocks, each of which may be reset while it lies in a window. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class ZoneBenchmark {
  private static final int ZONES = 1024;
  private static final int EARLIEST = 1;
  private static final int LATEST = 20;

  @Param({"4", "10", "20"})
  public int clocks;

  private Walk walk;
  private final List<Cube> copies = new ArrayList<>();
  private int turn;

  @Setup
  public void walk() {
    walk = new Walk(automaton(), ZONES);
    walk.cubes.forEach(cube -> copies.add(cube.with(cube.constraint().clone())));
  }

  /** Loads a zone and builds its successor: guards, a reset, delay and extrapolation. */
  @Benchmark
  public void successor(Blackhole sink) {
    walk.successors(walk.cubes.get(next()), cube -> sink.consume(walk.domain.widen(cube)));
  }

  /** An inclusion that holds, so that every bound is compared. */
  @Benchmark
  public boolean inclusion() {
    int index = next();
    return walk.domain.embed(copies.get(index), walk.cubes.get(index)) != null;
  }

  private int next() {
    turn = (turn + 1) % ZONES;
    return turn;
  }

  /** Location i resets clock i and goes on to the next, so each zone has one successor. */
  private Automaton automaton() {
    Event tick = new Event("tick", List.of(Sort.REAL));
    List<Predicate> ring = new ArrayList<>();
    for (int i = 0; i < clocks; i++) {
      ring.add(new Turn(i, ring, tick));
    }
    Term start = Terms.atom(ring.get(0), Collections.nCopies(clocks, Terms.ZERO));
    return new Automaton(List.of(tick), List.of(), start, new Universe.Timed(false));
  }

  private final class Turn extends Predicate {
    private final int clock;
    private final List<Predicate> ring;
    private final Event tick;
    private @Nullable Term rule;

    Turn(int clock, List<Predicate> ring, Event tick) {
      this.clock = clock;
      this.ring = ring;
      this.tick = tick;
    }

    @Override
    public String name() {
      return "turn" + clock;
    }

    @Override
    public List<Sort> sorts() {
      return Collections.nCopies(clocks, Sort.REAL);
    }

    @Override
    public boolean isFinal() {
      return false;
    }

    @Override
    public Term rule(Event event) {
      if (rule == null) {
        List<Term> stamps = new ArrayList<>();
        for (int i = 0; i < clocks; i++) {
          stamps.add(i == clock ? Universe.Timed.TIME : Terms.argument(i, Sort.REAL));
        }
        Term age = Terms.subtract(Universe.Timed.TIME, Terms.argument(clock, Sort.REAL));
        rule =
            Terms.and(
                Terms.ge(age, Terms.number(EARLIEST)),
                Terms.le(age, Terms.number(LATEST)),
                Terms.atom(ring.get((clock + 1) % clocks), stamps));
      }
      return rule;
    }

    @Override
    public List<Event> events() {
      return List.of(tick);
    }

    @Override
    public ClockBounds clockBounds() {
      int[] lower = new int[clocks];
      int[] upper = new int[clocks];
      Arrays.fill(lower, EARLIEST);
      Arrays.fill(upper, LATEST);
      return new ClockBounds(lower, upper, List.of());
    }
  }
}
