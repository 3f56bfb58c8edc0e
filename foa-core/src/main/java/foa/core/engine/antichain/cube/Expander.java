package foa.core.engine.antichain.cube;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.budget.Budget;
import foa.core.formula.Atom;
import foa.core.formula.Quantified;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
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

  private final Automaton automaton;
  private final Store store;
  private final boolean notesAll;
  private final Budget budget;
  private final Evaluator evaluator;
  private final AtomSet atoms;
  private final Agenda agenda;

  private Frame[] frames = new Frame[0];

  private int plain;
  private Variable lastInput = Terms.input(0, Sort.INT);
  private Moves.@Nullable Move move;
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
    this.agenda = new Agenda(store, evaluator, atoms);
  }

  /** From now on also lists the successors that are renamings of others, as a proof must. */
  public void listRenamings() {
    upToSymmetry = false;
  }

  /** Lists the cubes of the start, and says whether the visitor saw them all. */
  public boolean start(@Nullable Naming naming, Visitor taker) {
    List<Term> names = store.loadStart();
    frames = new Frame[0];
    plain = 0;
    begin(null, naming, taker);
    for (int i = 0; naming != null && i < names.size(); i++) {
      naming.name(i, names.get(i));
    }
    for (Variable parameter : automaton.parameters()) {
      if (!agenda.require(store.cases(parameter), Frame.TOP, true)) {
        return true;
      }
    }
    return !agenda.require(automaton.start(), Frame.TOP, true) || solve();
  }

  /** Makes a cube the source of {@link #expand}, and gives its moves. */
  public List<Moves.Move> load(Cube cube) {
    return load(new Moves(cube, automaton.alphabet()));
  }

  /** The same for a cube whose moves are known. */
  public List<Moves.Move> load(Moves moves) {
    Cube cube = moves.cube();
    Head[] heads = cube.heads();
    store.load(cube);
    plain = heads.length - cube.duals();
    frames = new Frame[heads.length];
    for (int i = 0, position = cube.leading(); i < heads.length; position += heads[i++].arity()) {
      frames[i] = new Frame(cube.arguments(), position);
    }
    return moves.all();
  }

  /** Lists the successors of the loaded cube, and says whether the visitor saw them all. */
  public boolean expand(Moves.Move next, @Nullable Naming naming, Visitor taker) {
    begin(next, naming, taker);
    int mark = store.mark();
    boolean all = chooseInput(next.event(), 0);
    store.undo(mark);
    return all;
  }

  private void begin(Moves.@Nullable Move next, @Nullable Naming naming, Visitor taker) {
    move = next;
    visitor = taker;
    ordinal = 0;
    evaluator.record(naming);
    agenda.clear();
  }

  private boolean requireRules(int from, int to) {
    for (int i = from; i < to; i++) {
      if (!agenda.require(Objects.requireNonNull(move).rule(i), frames[i], true)) {
        return false;
      }
    }
    return true;
  }

  private boolean chooseInput(Event next, int index) {
    if (index == next.inputs().size()) {
      return !requireRules(0, plain) || solve();
    }
    Sort sort = next.inputs().get(index);
    if (lastInput.index() != index || lastInput.sort() != sort) {
      lastInput = Terms.input(index, sort);
    }
    Variable input = lastInput;
    Naming naming = evaluator.naming();
    boolean goOn = true;
    int[] options = store.choices(true, upToSymmetry);
    for (int i = 0; goOn && i < options.length; i++) {
      Agenda.Point point = agenda.save();
      evaluator.setInput(
          index,
          options[i] == Store.NEW
              ? fresh(input.sort(), naming == null ? input : naming.input(index))
              : options[i]);
      goOn = !agenda.require(store.cases(input), Frame.TOP, true) || chooseInput(next, index + 1);
      agenda.restore(point);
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

  /**
   * Works off the queues and returns whether to go on. The plain side chooses first, so a dual's
   * rule is asked for only if it matters, and universals come last, when most values are known.
   */
  private boolean solve() {
    while (true) {
      budget.check();
      boolean consistent;
      if (agenda.hasChoice()) {
        Agenda.Goal goal = agenda.takeChoice();
        if (goal.formula() instanceof Quantified existential) {
          return chooseWitness(existential, goal);
        }
        List<Term> open = agenda.openDisjuncts(goal);
        if (open != null && open.size() > 1) {
          return branch(open, goal);
        }
        consistent =
            open == null
                || (!open.isEmpty() && agenda.require(open.get(0), goal.frame(), goal.noted()));
      } else if (agenda.takeDuals()) {
        consistent = requireRules(plain, frames.length);
      } else if (agenda.hasUniversal()) {
        consistent = instantiate(agenda.takeUniversal());
      } else {
        return visitor.visit(new Successor(atoms, evaluator, ordinal++));
      }
      if (!consistent) {
        return true;
      }
    }
  }

  private boolean branch(List<Term> open, Agenda.Goal goal) {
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
          && !agenda.require(Terms.not(operand), goal.frame(), notesAll)) {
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
    Agenda.Point point = agenda.save();
    boolean goOn = !agenda.require(formula, frame, noted) || solve();
    agenda.restore(point);
    return goOn;
  }

  private boolean chooseWitness(Quantified existential, Agenda.Goal goal) {
    Variable variable = existential.variable();
    boolean goOn = true;
    int[] options = store.choices(false, false);
    for (int i = 0; goOn && i < options.length; i++) {
      Agenda.Point point = agenda.save();
      Term name =
          evaluator.naming() == null ? variable : Terms.fresh(variable.stem(), variable.sort());
      Frame frame =
          goal.frame()
              .bind(variable, options[i] == Store.NEW ? fresh(variable.sort(), name) : options[i]);
      goOn =
          !agenda.require(store.cases(variable), frame, true)
              || attempt(existential.body(), frame, goal.noted());
      agenda.restore(point);
    }
    return goOn;
  }

  private boolean instantiate(Agenda.Goal goal) {
    Quantified universal = (Quantified) goal.formula();
    if (store.lacksInstance()) {
      fresh(universal.variable().sort(), Terms.number(1));
    }
    for (int handle : store.instances()) {
      if (!agenda.require(
          universal.body(), goal.frame().bind(universal.variable(), handle), goal.noted())) {
        return false;
      }
    }
    return true;
  }
}
