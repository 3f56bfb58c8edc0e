package foa.core.engine.antichain.cube;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.budget.Budget;
import foa.core.formula.Atom;
import foa.core.formula.Comparison;
import foa.core.formula.Junction;
import foa.core.formula.Quantified;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Truth;
import foa.core.formula.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lists the successors of a cube: it replaces each atom by its rule and brings the result into
 * disjunctive form by backtracking, against the store.
 *
 * <p>Soundness: every model of the cube's constraint and the rules satisfies some successor. Two
 * kinds of branch are left out because an earlier one has fewer atoms: a disjunct with atoms is
 * taken only where the disjuncts without atoms fail, and never together with an atom that was an
 * earlier disjunct by itself. The first is why a deterministic right side keeps to one atom.
 */
public final class Expander {
  /** Takes the successors one by one. */
  public interface Visitor {
    /** Returns whether to go on. */
    boolean visit(Successor successor);
  }

  /** A formula that is still to be made true; {@code noted} if a word must satisfy it. */
  private record Goal(Term formula, Frame frame, boolean noted) {}

  private record Point(
      int store,
      int atoms,
      int choices,
      int nextChoice,
      int universals,
      int nextUniversal,
      boolean dualsRead,
      int literals) {}

  private final Automaton automaton;
  private final Store store;
  private final boolean notesAll;
  private final Budget budget;
  private final Evaluator evaluator;
  private final AtomSet atoms;
  private final List<Goal> choices = new ArrayList<>();
  private final List<Goal> universals = new ArrayList<>();
  private int nextChoice;
  private int nextUniversal;
  private boolean dualsRead;

  private Head[] heads = new Head[0];
  private Frame[] frames = new Frame[0];
  private @Nullable Term[] rules = new Term[0];
  private int plain;
  private @Nullable Event event;
  private Visitor visitor = successor -> false;
  private int ordinal;
  private boolean upToSymmetry = true;

  public Expander(Automaton automaton, Domain domain, Budget budget) {
    this.automaton = automaton;
    this.store = domain.store();
    this.notesAll = !domain.widens();
    this.budget = budget;
    this.evaluator = new Evaluator(store);
    this.atoms = new AtomSet(store, evaluator);
  }

  /** From now on also lists the successors that are renamings of others, as a proof must. */
  public void listRenamings() {
    upToSymmetry = false;
  }

  /** Lists the cubes of the start, and says whether the visitor saw them all. */
  public boolean start(@Nullable Naming naming, Visitor taker) {
    List<Term> names = store.loadStart();
    heads = new Head[0];
    plain = 0;
    begin(null, naming, taker);
    for (int i = 0; naming != null && i < names.size(); i++) {
      naming.name(i, names.get(i));
    }
    for (Variable parameter : automaton.parameters()) {
      if (!require(store.cases(parameter), Frame.TOP, true)) {
        return true;
      }
    }
    return !require(automaton.start(), Frame.TOP, true) || solve();
  }

  /** Makes a cube the source of {@link #expand}, and gives the events worth trying. */
  public List<Event> load(Cube cube) {
    store.load(cube);
    heads = cube.heads();
    plain = heads.length - cube.duals();
    frames = new Frame[heads.length];
    rules = new Term[heads.length];
    List<Event> events = automaton.alphabet();
    for (int i = 0, position = cube.leading(); i < heads.length; position += heads[i++].arity()) {
      frames[i] = new Frame(cube.arguments(), position);
      List<Event> own = i < plain ? heads[i].predicate().events() : null;
      if (own != null && own.size() < events.size()) {
        events = own;
      }
    }
    return events;
  }

  /** Lists the successors of the loaded cube, and says whether the visitor saw them all. */
  public boolean expand(Event next, @Nullable Naming naming, Visitor taker) {
    begin(next, naming, taker);
    Arrays.fill(rules, null);
    for (int i = 0; i < plain; i++) {
      if (rule(i).isFalse()) {
        return true;
      }
    }
    int mark = store.mark();
    boolean all = chooseInput(next, 0);
    store.undo(mark);
    return all;
  }

  private void begin(@Nullable Event next, @Nullable Naming naming, Visitor taker) {
    event = next;
    visitor = taker;
    ordinal = 0;
    evaluator.record(naming);
    atoms.truncate(0);
    choices.clear();
    universals.clear();
    nextChoice = 0;
    nextUniversal = 0;
    dualsRead = false;
  }

  private Term rule(int atom) {
    Term rule = rules[atom];
    if (rule == null) {
      rule =
          atom > 0 && heads[atom] == heads[atom - 1]
              ? rule(atom - 1)
              : heads[atom].predicate().rule(Objects.requireNonNull(event));
      rules[atom] = rule;
    }
    return rule;
  }

  private boolean requireRules(int from, int to) {
    for (int i = from; i < to; i++) {
      if (!require(rule(i), frames[i], true)) {
        return false;
      }
    }
    return true;
  }

  private boolean chooseInput(Event next, int index) {
    if (index == next.inputs().size()) {
      return !requireRules(0, plain) || solve();
    }
    Variable input = Terms.input(index, next.inputs().get(index));
    Naming naming = evaluator.naming();
    boolean goOn = true;
    int[] options = store.choices(true, upToSymmetry);
    for (int i = 0; goOn && i < options.length; i++) {
      Point point = save();
      evaluator.setInput(
          index,
          options[i] == Store.NEW
              ? fresh(input.sort(), naming == null ? input : naming.input(index))
              : options[i]);
      goOn = !require(store.cases(input), Frame.TOP, true) || chooseInput(next, index + 1);
      restore(point);
    }
    return goOn;
  }

  private int fresh(Sort sort, Term name) {
    int handle = store.fresh(sort);
    Naming naming = evaluator.naming();
    if (naming != null) {
      naming.name(handle, name);
    }
    return handle;
  }

  /** Makes a formula true as far as that needs no choice, and queues the rest. False on a clash. */
  private boolean require(Term formula, Frame frame, boolean noted) {
    if (formula instanceof Comparison comparison) {
      return store.isPrimitive(comparison.relation())
          ? evaluator.assume(comparison, frame, noted)
          : require(evaluator.split(comparison), frame, noted);
    }
    if (formula instanceof Atom atom) {
      return atoms.put(atom, frame, false);
    }
    if (formula instanceof Junction junction) {
      if (!junction.isAnd()) {
        return requireSome(junction, frame, noted);
      }
      List<Term> operands = junction.children();
      for (int i = 0; i < operands.size(); i++) {
        if (!require(operands.get(i), frame, noted)) {
          return false;
        }
      }
      return true;
    }
    if (formula instanceof Quantified quantified) {
      return (quantified.isUniversal() ? universals : choices).add(new Goal(formula, frame, noted));
    }
    return truth(formula);
  }

  private static boolean truth(Term formula) {
    if (formula instanceof Truth truth) {
      return truth.value();
    }
    throw new Inapplicable("the Bool variable in " + formula);
  }

  private boolean requireSome(Junction disjunction, Frame frame, boolean noted) {
    Term only = null;
    List<Term> operands = disjunction.children();
    for (int i = 0; i < operands.size(); i++) {
      Status status = test(operands.get(i), frame);
      if (status == Status.HOLDS) {
        return rely(operands.get(i), frame, noted);
      }
      if (status == Status.OPEN) {
        if (only != null) {
          return choices.add(new Goal(disjunction, frame, noted));
        }
        only = operands.get(i);
      }
    }
    return only != null && require(only, frame, noted);
  }

  /** Puts on record why a formula holds; this changes neither the store nor the atoms. */
  private boolean rely(Term formula, Frame frame, boolean noted) {
    if (evaluator.naming() == null) {
      return true;
    }
    if (formula instanceof Comparison comparison) {
      return store.isPrimitive(comparison.relation())
          ? evaluator.assume(comparison, frame, noted)
          : rely(evaluator.split(comparison), frame, noted);
    }
    if (formula instanceof Junction junction) {
      for (Term operand : junction.children()) {
        if (test(operand, frame) == Status.HOLDS
            && rely(operand, frame, noted)
            && !junction.isAnd()) {
          break;
        }
      }
    }
    return true;
  }

  private Status test(Term formula, Frame frame) {
    if (formula instanceof Comparison comparison) {
      return store.isPrimitive(comparison.relation())
          ? evaluator.test(comparison, frame)
          : test(evaluator.split(comparison), frame);
    }
    if (formula instanceof Atom atom) {
      return atoms.test(atom, frame);
    }
    if (formula instanceof Junction junction) {
      Status decisive = Status.of(!junction.isAnd());
      Status result = Status.of(junction.isAnd());
      List<Term> operands = junction.children();
      for (int i = 0; i < operands.size(); i++) {
        Status status = test(operands.get(i), frame);
        if (status == decisive) {
          return status;
        }
        result = status == Status.OPEN ? status : result;
      }
      return result;
    }
    return formula instanceof Quantified ? Status.OPEN : Status.of(truth(formula));
  }

  /**
   * Works off the queues and returns whether to go on. The plain side chooses first, so a dual's
   * rule is asked for only if it matters, and universals come last, when most values are known.
   */
  private boolean solve() {
    while (true) {
      budget.check();
      boolean consistent;
      if (nextChoice < choices.size()) {
        Goal goal = choices.get(nextChoice++);
        if (goal.formula() instanceof Quantified existential) {
          return chooseWitness(existential, goal);
        }
        List<Term> open = openDisjuncts(goal);
        if (open != null && open.size() > 1) {
          return branch(open, goal);
        }
        consistent =
            open == null || (!open.isEmpty() && require(open.get(0), goal.frame(), goal.noted()));
      } else if (!dualsRead) {
        dualsRead = true;
        consistent = requireRules(plain, heads.length);
      } else if (nextUniversal < universals.size()) {
        consistent = instantiate(universals.get(nextUniversal++));
      } else {
        return visitor.visit(new Successor(atoms, evaluator, ordinal++));
      }
      if (!consistent) {
        return true;
      }
    }
  }

  /** The disjuncts that may still hold, or null if one does. */
  private @Nullable List<Term> openDisjuncts(Goal goal) {
    List<Term> open = new ArrayList<>();
    for (Term operand : goal.formula().children()) {
      Status status = test(operand, goal.frame());
      if (status == Status.HOLDS && rely(operand, goal.frame(), goal.noted())) {
        return null;
      }
      if (status == Status.OPEN) {
        open.add(operand);
      }
    }
    return open;
  }

  private boolean branch(List<Term> open, Goal goal) {
    int guards = 0;
    for (Term operand : open) {
      if (!operand.hasPredicates()) {
        guards++;
        if (!attempt(operand, goal.frame(), goal.noted())) {
          return false;
        }
      }
    }
    for (int i = 0; guards > 0 && guards < open.size() && i < open.size(); i++) {
      Term operand = open.get(i);
      if (!operand.hasPredicates()
          && !operand.hasQuantifiers()
          && !require(Terms.not(operand), goal.frame(), notesAll)) {
        return true;
      }
    }
    for (Term operand : open) {
      if (operand.hasPredicates() && !attempt(operand, goal.frame(), goal.noted())) {
        return false;
      }
      if (operand instanceof Atom atom && !atoms.put(atom, goal.frame(), true)) {
        return true;
      }
    }
    return true;
  }

  private boolean attempt(Term formula, Frame frame, boolean noted) {
    Point point = save();
    boolean goOn = !require(formula, frame, noted) || solve();
    restore(point);
    return goOn;
  }

  private boolean chooseWitness(Quantified existential, Goal goal) {
    Variable variable = existential.variable();
    boolean goOn = true;
    int[] options = store.choices(false, false);
    for (int i = 0; goOn && i < options.length; i++) {
      Point point = save();
      Term name =
          evaluator.naming() == null ? variable : Terms.fresh(variable.stem(), variable.sort());
      Frame frame =
          goal.frame()
              .bind(variable, options[i] == Store.NEW ? fresh(variable.sort(), name) : options[i]);
      goOn =
          !require(store.cases(variable), frame, true)
              || attempt(existential.body(), frame, goal.noted());
      restore(point);
    }
    return goOn;
  }

  private boolean instantiate(Goal goal) {
    Quantified universal = (Quantified) goal.formula();
    if (store.lacksInstance()) {
      fresh(universal.variable().sort(), Terms.number(1));
    }
    for (int handle : store.instances()) {
      if (!require(
          universal.body(), goal.frame().bind(universal.variable(), handle), goal.noted())) {
        return false;
      }
    }
    return true;
  }

  private Point save() {
    Naming naming = evaluator.naming();
    return new Point(
        store.mark(),
        atoms.size(),
        choices.size(),
        nextChoice,
        universals.size(),
        nextUniversal,
        dualsRead,
        naming == null ? 0 : naming.literals().size());
  }

  private void restore(Point point) {
    store.undo(point.store());
    atoms.truncate(point.atoms());
    truncate(choices, point.choices());
    truncate(universals, point.universals());
    nextChoice = point.nextChoice();
    nextUniversal = point.nextUniversal();
    dualsRead = point.dualsRead();
    Naming naming = evaluator.naming();
    if (naming != null) {
      truncate(naming.literals(), point.literals());
    }
  }

  private static void truncate(List<?> list, int size) {
    for (int i = list.size() - 1; i >= size; i--) {
      list.remove(i);
    }
  }
}
