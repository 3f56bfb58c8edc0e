package foa.ra;

import static org.assertj.core.api.Assertions.assertThat;

import foa.core.automaton.Automaton;
import foa.core.automaton.Event;
import foa.core.automaton.Formulas;
import foa.core.budget.Budget;
import foa.core.formula.Sort;
import foa.core.formula.Term;
import foa.core.input.SourceFile;
import foa.core.question.FrontEnd;
import foa.core.question.TextWord;
import foa.core.question.Verdict;
import foa.ra.model.RegisterAutomaton;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes small models, and reads them through the front end. */
final class Models {
  static final RegisterOptions FIRST_MATCH = options(true, false);
  static final RegisterOptions GLOBAL = options(false, true);
  static final Path EXAMPLES = Path.of("..", "examples", "register");

  final List<String> warnings = new ArrayList<>();
  final RegisterFrontEnd frontEnd;

  Models() {
    this(RegisterOptions.DEFAULT);
  }

  Models(RegisterOptions options) {
    frontEnd = new RegisterFrontEnd(options, warnings::add, Budget.unlimited());
  }

  static RegisterOptions options(boolean firstMatch, boolean global) {
    return new RegisterOptions(firstMatch, global, List.of(), List.of(), List.of());
  }

  RegisterAutomaton read(String text) {
    return frontEnd.read(SourceFile.of("m", text), FrontEnd.Side.ONLY);
  }

  RegisterAutomaton example(String name) {
    return frontEnd.read(
        SourceFile.read(EXAMPLES.resolve(name), warnings::add), FrontEnd.Side.ONLY);
  }

  /** Whether a model accepts a word such as {@code put:1 ok}; the encoding must agree. */
  boolean accepts(String model, String word) {
    RegisterAutomaton read = read(model);
    boolean direct = frontEnd.accepts(read, word(word)).verdict() == Verdict.ACCEPTED;
    assertThat(encodingAccepts(frontEnd.encode(read), word(word))).as("encoded").isEqualTo(direct);
    return direct;
  }

  static TextWord word(String text) {
    List<TextWord.Entry> entries = new ArrayList<>();
    for (String letter : words(text)) {
      List<String> parts = List.of(letter.split("[:,]"));
      entries.add(new TextWord.Entry(parts.get(0), parts.subList(1, parts.size())));
    }
    return new TextWord(entries, Map.of());
  }

  /** The definition of acceptance, which needs no solver for rules without quantifiers. */
  static boolean encodingAccepts(Automaton automaton, TextWord word) {
    Term formula = automaton.start();
    for (TextWord.Entry entry : word.letters()) {
      List<Term> data =
          entry.data().stream().map(text -> TextWord.constant(text, Sort.REAL, "")).toList();
      Event event =
          automaton.alphabet().stream()
              .filter(
                  e -> e.name().equals(entry.event()) || e.name().startsWith(entry.event() + ":"))
              .filter(e -> e.inputs().size() == data.size())
              .findFirst()
              .orElse(new Event(entry.event(), List.of()));
      formula = Formulas.step(formula, event, data);
    }
    return Formulas.stop(formula).isTrue();
  }

  /**
   * A RALib file. Symbols read {@code put:int,int}, registers {@code r:int=0}, and constants the
   * same with a capital first. A transition reads {@code from symbol to params; guard; r=p s=r}.
   * The first location is initial, and a star marks a target as accepting.
   */
  static String ralib(String inputs, String outputs, String values, String... transitions) {
    StringBuilder constants = new StringBuilder();
    StringBuilder globals = new StringBuilder();
    for (String value : words(values)) {
      String[] parts = value.split("[:=]");
      boolean constant = Character.isUpperCase(value.charAt(0));
      (constant ? constants : globals)
          .append(
              "<%1$s name='%2$s' type='%3$s'>%4$s</%1$s>"
                  .formatted(constant ? "constant" : "variable", parts[0], parts[1], parts[2]));
    }
    Map<String, String> locations = new LinkedHashMap<>();
    StringBuilder edges = new StringBuilder();
    for (String transition : transitions) {
      String[] parts = (transition + "; ; ").split(";");
      List<String> head = words(parts[0]);
      String target = head.get(2).replace("*", "");
      locations.putIfAbsent(head.get(0), locations.isEmpty() ? " initial='true'" : "");
      locations.putIfAbsent(target, "");
      if (head.get(2).endsWith("*") && !locations.get(target).contains("accepting")) {
        locations.merge(target, " accepting='true'", String::concat);
      }
      edges.append(
          "\n<transition from='%s' symbol='%s' to='%s'%s><guard>%s</guard><assignments>"
              .formatted(
                  head.get(0),
                  head.get(1),
                  target,
                  head.size() > 3 ? " params='" + head.get(3) + "'" : "",
                  parts[1].strip().replace("&", "&amp;").replace("<", "&lt;")));
      for (String assignment : words(parts[2])) {
        edges.append("<assign to='%s'>%s</assign>".formatted((Object[]) assignment.split("=")));
      }
      edges.append("</assignments></transition>");
    }
    StringBuilder places = new StringBuilder();
    locations.forEach(
        (name, marks) -> places.append("<location name='" + name + "'" + marks + "/>"));
    return ("<register-automaton><alphabet><inputs>%s</inputs><outputs>%s</outputs></alphabet>"
            + "<constants>%s</constants><globals>%s</globals><locations>%s</locations>"
            + "<transitions>%s</transitions></register-automaton>")
        .formatted(symbols(inputs), symbols(outputs), constants, globals, places, edges);
  }

  private static String symbols(String list) {
    StringBuilder xml = new StringBuilder();
    for (String symbol : words(list)) {
      String[] parts = symbol.split("[:,]");
      xml.append("<symbol name='" + parts[0] + "'>");
      for (int i = 1; i < parts.length; i++) {
        xml.append("<param name='" + (char) ('o' + i) + "' type='" + parts[i] + "'/>");
      }
      xml.append("</symbol>");
    }
    return xml.toString();
  }

  /**
   * A DEQ file. States read {@code q:12}, with a digit for each register and a star first if final;
   * the first is initial. A transition reads {@code from tag op register to}.
   */
  static String deq(String states, String... transitions) {
    StringBuilder xml = new StringBuilder("<dra><states>");
    StringBuilder marks = new StringBuilder();
    for (String state : words(states)) {
      String[] parts = (state.replace("*", "") + ":").split(":", -1);
      xml.append("<state><id>" + parts[0] + "</id><available-registers>");
      parts[1].chars().forEach(digit -> xml.append("<register>" + (char) digit + "</register>"));
      xml.append("</available-registers></state>");
      marks.append(marks.isEmpty() ? "<initial-state>" + parts[0] + "</initial-state>" : "");
      marks.append(state.startsWith("*") ? "<final-state>" + parts[0] + "</final-state>" : "");
    }
    xml.append("</states>" + marks + "<transitions>");
    for (String transition : transitions) {
      xml.append(
          ("\n<transition><from>%s</from><input>%s</input><op>%s</op><register>%s</register>"
                  + "<to>%s</to></transition>")
              .formatted(words(transition).toArray()));
    }
    return xml + "</transitions></dra>";
  }

  private static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split(" +"));
  }
}
