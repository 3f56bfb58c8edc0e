package foa.ra.syntax;

import foa.core.budget.Budget;
import foa.core.formula.Rational;
import foa.core.input.Place;
import foa.core.input.SourceFile;
import foa.ra.model.Guard;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Transition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a finite-memory automaton of Kaminski and Francez, a section or a transition a line. */
final class FmaReader {
  private static final Pattern SECTION = Pattern.compile("\\s*+([^\\s:]++)\\s*+:");
  private static final Pattern TRANSITION = Pattern.compile("\\s*+\\S++\\s++\\d++\\s++\\S++\\s*+");
  private static final Pattern WORD = Pattern.compile("[^\\s,]++");
  private static final List<String> SECTIONS = List.of("registers", "initial", "final", "reassign");

  private record Token(String text, Place place) {}

  private record Section(Place place, List<Token> tokens) {}

  private final SourceFile file;
  private final Budget budget;
  private final Map<String, Section> sections = new HashMap<>();
  private final List<List<Token>> rows = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Token> states = new ArrayList<>();
  private final List<RegisterAutomaton.Register> registers = new ArrayList<>();

  FmaReader(SourceFile file, Budget budget) {
    this.file = file;
    this.budget = budget;
  }

  static String withoutComment(String line) {
    int comment = line.indexOf("//");
    return comment < 0 ? line : line.substring(0, comment);
  }

  /** Whether a line is one of the sections or a transition. */
  static boolean isWellShaped(String line) {
    Matcher section = SECTION.matcher(line);
    return section.lookingAt()
        ? SECTIONS.contains(section.group(1))
        : TRANSITION.matcher(line).matches();
  }

  RegisterAutomaton read() {
    int number = 0;
    for (Iterator<String> lines = file.text().lines().iterator(); lines.hasNext(); ) {
      readLine(withoutComment(lines.next()), ++number);
    }
    readRegisters();
    Section start = required("initial");
    if (start.tokens().size() != 1) {
      throw start.place().error("'initial:' takes exactly one state");
    }
    int initial = state(start.tokens().get(0));
    List<Transition> transitions = transitions(reassignment());
    BitSet finals = new BitSet();
    for (Token name : tokens("final")) {
      finals.set(state(name));
    }
    List<RegisterAutomaton.Location> locations = new ArrayList<>();
    for (Token state : states) {
      boolean accepting = !sections.containsKey("final") || finals.get(locations.size());
      locations.add(new RegisterAutomaton.Location(state.text(), accepting, state.place()));
    }
    return new RegisterAutomaton(
        file.name(),
        RegisterAutomaton.Format.FMA,
        List.of(SingleValue.symbol(SingleValue.DEFAULT_TAG)),
        registers,
        locations,
        initial,
        transitions,
        false);
  }

  private void readLine(String line, int number) {
    budget.check();
    Matcher section = SECTION.matcher(line);
    boolean isSection = section.lookingAt();
    List<Token> tokens = new ArrayList<>();
    Matcher word = WORD.matcher(line).region(isSection ? section.end() : 0, line.length());
    while (word.find()) {
      budget.check();
      tokens.add(new Token(word.group(), new Place(file, number, word.start() + 1)));
    }
    if (isSection) {
      String name = section.group(1);
      Place place = new Place(file, number, section.start(1) + 1);
      if (!SECTIONS.contains(name)) {
        throw place.error(
            "unknown section " + Names.quote(name) + ", expecting " + String.join(", ", SECTIONS));
      }
      if (sections.put(name, new Section(place, tokens)) != null) {
        throw place.error("a second '" + name + ":' line");
      }
    } else if (tokens.size() == 3) {
      rows.add(tokens);
    } else if (!tokens.isEmpty()) {
      throw tokens.get(0).place().error("a transition is a state, a register and a state");
    }
  }

  private Section required(String name) {
    Section section = sections.get(name);
    if (section == null) {
      throw file.start().error("the line '" + name + ":' is missing");
    }
    return section;
  }

  private List<Token> tokens(String name) {
    return sections.containsKey(name) ? required(name).tokens() : List.of();
  }

  private void readRegisters() {
    Set<Rational> held = new HashSet<>();
    for (Token token : required("registers").tokens()) {
      Rational value = Numbers.value(token.text(), token.place()).orElse(null);
      if (value == null ? !token.text().equals("#") : !value.isInteger()) {
        throw token.place().error(Names.quote(token.text()) + " is neither an integer nor #");
      }
      if (value != null && !held.add(value)) {
        throw token.place().error("two registers start with " + value + "; they must differ");
      }
      registers.add(SingleValue.register(registers.size() + 1, value));
    }
  }

  private int state(Token name) {
    return numbers.computeIfAbsent(
        name.text(),
        unused -> {
          states.add(name);
          return states.size() - 1;
        });
  }

  private int register(Token token) {
    int number = Numbers.register(token.text(), token.place());
    if (number < 1 || number > registers.size()) {
      throw token
          .place()
          .error("unknown register " + number + "; they are numbered 1 to " + registers.size());
    }
    return number - 1;
  }

  private Map<Integer, Integer> reassignment() {
    Map<Integer, Integer> reassignment = new HashMap<>();
    List<Token> tokens = tokens("reassign");
    for (int i = 0; i < tokens.size(); i += 2) {
      Token state = tokens.get(i);
      if (i + 1 == tokens.size()) {
        throw state.place().error("a register must follow the state " + Names.quote(state.text()));
      }
      if (reassignment.put(state(state), register(tokens.get(i + 1))) != null) {
        throw state.place().error("the state " + Names.quote(state.text()) + " is listed twice");
      }
    }
    return reassignment;
  }

  /**
   * A transition on register k reads the value of k. It also stores a new value in k, but only if k
   * is the register that its source reassigns; the paper's rule omits this condition.
   */
  private List<Transition> transitions(Map<Integer, Integer> reassignment) {
    SingleValue guards = new SingleValue(registers.size());
    BitSet all = new BitSet();
    all.set(0, registers.size());
    Guard fresh = guards.isInNone(all);
    List<Transition> transitions = new ArrayList<>();
    for (List<Token> row : rows) {
      budget.check();
      int source = state(row.get(0));
      int register = register(row.get(1));
      int target = state(row.get(2));
      Place place = row.get(0).place();
      String name = registers.get(register).name();
      transitions.add(
          new Transition(
              source,
              0,
              target,
              guards.isIn(register),
              null,
              List.of(),
              Map.of(),
              "read " + name,
              place));
      if (reassignment.getOrDefault(source, -1) == register) {
        transitions.add(
            new Transition(
                source,
                0,
                target,
                fresh,
                null,
                List.of(),
                SingleValue.storeIn(register),
                "new value into " + name,
                place));
      }
    }
    return transitions;
  }
}
