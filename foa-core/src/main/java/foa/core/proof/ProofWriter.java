package foa.core.proof;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.budget.Budget;
import foa.core.engine.Invariant;
import foa.core.formula.Atom;
import foa.core.formula.Sort;
import foa.core.formula.Subterms;
import foa.core.formula.Symbol;
import foa.core.formula.Term;
import foa.core.formula.TermPrinter;
import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.question.Checker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes invariants and their obligations as an SMT-LIB script, one clause at a time. */
public final class ProofWriter {
  private static final int NAMES_SHOWN = 12;

  private final Writer out;
  private final Budget budget;

  /** Starts a script. Failures to write are thrown as {@link UncheckedIOException}. */
  public ProofWriter(Writer out, Budget budget) {
    this.out = out;
    this.budget = budget;
    line(Script.HEADER + Script.VERSION);
    line(
        """
        ; Each section shows that an alternating automaton accepts no word, if every check is unsat.
        ; P0, P1, ... are its predicates; a name with - belongs to the complemented side. R0, R1, ...
        ; are their rules, over arguments y and the letter's data x. The invariant is the disjunction
        ; of inv0, inv1, ..., each for some values v. It holds at the start, no clause accepts, and
        ; each letter keeps it. A letter for which an atom of a clause has no rule is left out.
        (set-logic ALL)""");
  }

  private void line(String text) {
    budget.check();
    try {
      out.write(text);
      out.write('\n');
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Adds the proof of one problem. */
  public void section(Checker.Problem problem, Invariant invariant) {
    line("\n" + Script.marker(Script.SECTION, problem.name()));
    problem.claims().forEach(claim -> line(Script.marker(Script.CLAIM, claim)));
    line("(push 1)");
    for (Checker.Lemma lemma : problem.lemmas().get()) {
      lemma(lemma);
    }
    new Section(problem.automaton(), invariant).write();
    line("(pop 1)");
    line(Script.marker(Script.END, ""));
  }

  private void lemma(Checker.Lemma lemma) {
    line("; Lemma: " + Script.escape(lemma.name()));
    line("(push 1)");
    Map<Variable, String> names = new HashMap<>();
    for (Variable variable : Subterms.freeVariables(lemma.refuted())) {
      String name = "u" + names.size() + "_" + variable.stem().replaceAll("\\W", "_");
      names.put(variable, name);
      line("(declare-const " + name + " " + variable.sort() + ")");
    }
    line(
        "(assert "
            + new TermPrinter(variable -> Objects.requireNonNull(names.get(variable)), Symbol::name)
                .print(lemma.refuted())
            + ")");
    line("(check-sat)\n(pop 1)");
  }

  private final class Section {
    private final Automaton automaton;
    private final Invariant invariant;
    private final Vocabulary vocabulary;
    private final List<List<Variable>> variables = new ArrayList<>();

    Section(Automaton automaton, Invariant invariant) {
      this.automaton = automaton;
      this.invariant = invariant;
      this.vocabulary = new Vocabulary(automaton.parameters(), ProofWriter.this::line);
    }

    void write() {
      Map<List<Variable>, List<Variable>> shared = new HashMap<>();
      for (int i = 0; i < invariant.size(); i++) {
        Invariant.Clause clause = invariant.clause(i);
        variables.add(shared.computeIfAbsent(clause.variables(), Function.identity()));
        define(i, clause);
      }
      List<Invariant.Cover> covers = invariant.initial();
      vocabulary.declare(automaton.start());
      declare(covers);
      line(Script.marker(Script.INITIAL, ""));
      obligation(vocabulary.printer(List.of()), List.of(), automaton.start(), covers);
      for (int i = 0; i < invariant.size(); i++) {
        obligations(i);
      }
    }

    private void define(int number, Invariant.Clause clause) {
      vocabulary.declare(clause.body());
      List<Atom> atoms = Subterms.atoms(clause.body());
      if (!atoms.isEmpty()) {
        line(
            "; "
                + Script.escape(
                    atoms.stream()
                        .limit(NAMES_SHOWN)
                        .map(atom -> atom.symbol().name())
                        .collect(Collectors.joining(", ")))
                + (atoms.size() > NAMES_SHOWN ? ", ..." : ""));
      }
      String formals =
          Vocabulary.formals(Script.VARIABLE, clause.variables().stream().map(Term::sort).toList());
      line(
          "(define-fun "
              + Script.INVARIANT
              + number
              + " ("
              + formals
              + ") Bool "
              + vocabulary.printer(clause.variables()).print(clause.body())
              + ")");
    }

    private void declare(List<Invariant.Cover> covers) {
      covers.forEach(
          cover ->
              cover.instance().values().stream()
                  .filter(Term::hasPredicates)
                  .forEach(vocabulary::declare));
    }

    private void obligations(int number) {
      Invariant.Clause clause = invariant.clause(number);
      Premise premise = Premise.of(clause.body());
      Map<Event, List<Invariant.Cover>> successors = invariant.successors(number);
      successors.values().forEach(this::declare);
      Map<Event, Term> steps = new LinkedHashMap<>();
      premise
          .events(automaton)
          .forEach(event -> steps.put(event, vocabulary.step(premise.rest(), event)));
      steps.values().removeIf(Term::isFalse);
      TermPrinter printer = vocabulary.printer(clause.variables());
      line(Script.marker(Script.CLAUSE, Integer.toString(number)));
      line("(push 1)" + constants(printer, clause.variables()));
      line("(assert " + printer.print(Terms.and(premise.facts())) + ")");
      line(
          "(push 1) (assert "
              + printer.print(vocabulary.stop(premise.rest()))
              + ") (check-sat) (pop 1) ; does not accept");
      steps.forEach(
          (event, step) -> {
            line(Script.marker(Script.STEP, Script.name(event)));
            obligation(
                printer, Script.inputs(event), step, successors.getOrDefault(event, List.of()));
          });
      line("(pop 1)");
    }

    private void obligation(
        TermPrinter printer, List<Variable> inputs, Term formula, List<Invariant.Cover> covers) {
      line("(push 1)" + constants(printer, inputs) + " (assert " + printer.print(formula) + ")");
      covers.forEach(cover -> line("(assert (not " + instance(printer, cover) + "))"));
      line("(check-sat) (pop 1)");
    }

    private String instance(TermPrinter printer, Invariant.Cover cover) {
      StringBuilder call = new StringBuilder(Script.INVARIANT).append(cover.clause());
      List<Sort> open = new ArrayList<>();
      for (Variable variable : variables.get(cover.clause())) {
        Term value = cover.instance().get(variable);
        call.append(' ')
            .append(value == null ? "w" + open.size() : printer.print(value, variable.sort()));
        if (value == null) {
          open.add(variable.sort());
        }
      }
      String applied = variables.get(cover.clause()).isEmpty() ? call.toString() : "(" + call + ")";
      return open.isEmpty()
          ? applied
          : "(exists (" + Vocabulary.formals("w", open) + ") " + applied + ")";
    }

    private static String constants(TermPrinter printer, List<Variable> constants) {
      return constants.stream()
          .map(
              constant ->
                  " (declare-const " + printer.print(constant) + " " + constant.sort() + ")")
          .collect(Collectors.joining());
    }
  }
}
