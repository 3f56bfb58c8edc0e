package foa.ra;

import static foa.ra.Models.deq;
import static foa.ra.Models.ralib;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.automaton.Automaton;
import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import foa.core.input.InputException;
import foa.core.input.SourceFile;
import foa.core.question.FrontEnd;
import foa.ra.encoding.Encoder;
import foa.ra.model.RegisterAutomaton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BadInputTest {
  private static final String GOOD =
      ralib("i:int", "o:int", "r:int=0", "s i t;p == r;r=p", "t o s r");
  private static final String FMA = "registers: # 1\ninitial: s\n";

  private static Arguments changed(String from, String to, String message) {
    return Arguments.of(GOOD.replace(from, to), message);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        changed("p == r", "p == x", "m:2:52: unknown name 'x' in a guard"),
        changed("p == r", "p &lt; r &amp;&amp; y > 1", "m:2:67: unknown name 'y'"),
        changed("p == r", "p = r", "expecting one of == != < <= > >="),
        changed("p == r", "p == r ||", "unexpected end"),
        changed("p == r", "(p == r", "expecting ')'"),
        changed("p == r", "p == r + 1", "unexpected '+ 1'"),
        changed("p == r", "'p == r", "never closed"),
        changed("p == r", "(".repeat(1001) + "p == r" + ")".repeat(1001), "nesting depth"),
        changed("p == r", "!".repeat(100_000) + "true", "nesting depth"),
        changed("p == r", "p == " + "9".repeat(10_001), "digits in a number"),
        changed("<guard></guard>", "<guard>p == r</guard>", "m:3:58: unknown name 'p'"),
        changed("<guard>p == r</guard>", "<guards><guard>p == r</guard></guards>", "<guards>"),
        changed("<guard>p == r</guard>", "<guard>p == r</guard><guard/>", "a second <guard>"),
        changed("<guard>p == r</guard>", "<guard>p == r<and/></guard>", "<and>"),
        changed("<guard>p == r</guard>", "p == r", "the text 'p == r' belongs to no element"),
        changed("symbol='i'", "symbol='i' guard='false'", "unknown attribute 'guard'"),
        changed("symbol='i'", "symbol='j'", "unknown symbol 'j'"),
        changed("symbol='i'", "symbol='o'", "is an output where an input is due"),
        changed("symbol='i'", "symbol='i' params='p,q'", "'i' has 1, but params names 2"),
        changed("symbol='i'", "", "the attribute 'symbol' is missing"),
        changed("to='t'", "to='u'", "unknown location 'u'"),
        changed("to='t'", "to='s'", "inputs and outputs must alternate"),
        changed("params='r'", "", "unknown name 'p' in an output"),
        changed("to='r'>p", "to='x'>p", "unknown register 'x'"),
        changed("to='r'>p", "to='r'>x", "unknown name 'x' in an assignment"),
        changed("to='r'>p", "to='r'>__fresh__", "needs an output that emits"),
        changed("</assign>", "</assign><assign to='r'>r</assign>", "assigned twice"),
        changed(">0<", "><", "the value of 'r' is missing"),
        changed(">0<", ">0.5<", "is no integer"),
        changed(" initial='true'", "", "no location has initial"),
        changed("initial='true'", "initial='yes'", "must be \"true\" or \"false\""),
        changed("name='t'", "name='s'", "the location 's' is declared twice"),
        Arguments.of(ralib("i:int,int", "", "", "s i s x,x"), "two parameters are named 'x'"),
        Arguments.of(deq("s t:1", "s a Read 1 t"), "register 1 is not available in state 's'"),
        Arguments.of(deq("s t:12", "s a LFresh 1 t"), "register 2 is available in state 't', but"),
        Arguments.of(deq("s", "s a Write 1 s"), "unknown op 'Write'"),
        Arguments.of(deq("s", "s a LFresh 1x s"), "'1x' is not the number of a register"),
        Arguments.of(deq("s", "s a LFresh 1 t"), "unknown state 't'"),
        Arguments.of(deq("s s"), "the state 's' is declared twice"),
        Arguments.of(deq("s", "s a LFresh 1 s").replace("<to>s</to>", ""), "<to> is missing"),
        Arguments.of(deq("s:1").replaceAll("</?register>", ""), "the text '1'"),
        Arguments.of(
            deq("s").replace("<id>", "<label/><id>"), "unexpected element <label> in <state>"),
        Arguments.of(deq("s").replace("<id>", "<id>t</id><id>"), "a second <id>"),
        Arguments.of(
            deq("s").replace("<state>", "<state final='true'>"), "unknown attribute 'final'"),
        Arguments.of(FMA + "s 3 s", "m:3:3: unknown register 3"),
        Arguments.of(FMA + "s 1", "a transition is a state, a register and a state"),
        Arguments.of(FMA + "finals: s", "unknown section 'finals'"),
        Arguments.of(FMA + "initial: t", "a second 'initial:'"),
        Arguments.of(FMA + "reassign: s 1, s 2", "listed twice"),
        Arguments.of(FMA + "reassign: s", "a register must follow"),
        Arguments.of("registers: 1 1\ninitial: s", "two registers start with 1"),
        Arguments.of("registers: x\ninitial: s", "neither an integer nor #"),
        Arguments.of("registers: #", "'initial:' is missing"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void aFaultIsALocatedError(String model, String message) {
    assertThatThrownBy(() -> new Models().read(model))
        .isInstanceOf(InputException.class)
        .hasMessageMatching("m:\\d+:\\d+: .*")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"i,wrong number of values", "i:1/2,no value of sort Int", "i:x,no value of sort Int"})
  void aBadWordIsAnError(String word, String message) {
    assertThatThrownBy(() -> new Models().accepts(GOOD, word))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void longGuardsAndLongWordsAreFlat() {
    String guard =
        IntStream.range(0, 20_000).mapToObj(i -> "p != " + i).collect(Collectors.joining(" && "));
    Models models = new Models();
    assertThat(models.accepts(ralib("a:int", "", "", "s a s;" + guard, "s a s;p == 5"), "a:-1 a:5"))
        .isTrue();
    assertThat(models.accepts(GOOD, "i:0 o:0 ".repeat(10_000))).isTrue();
  }

  @Test
  void everyPhaseObeysTheBudget() {
    Budget budget = Budget.unlimited();
    RegisterFrontEnd frontEnd =
        new RegisterFrontEnd(RegisterOptions.DEFAULT, warning -> {}, budget);
    RegisterAutomaton model = frontEnd.read(SourceFile.of("m", GOOD), FrontEnd.Side.ONLY);
    Automaton encoded =
        frontEnd.encode(frontEnd.read(SourceFile.of("other", GOOD), FrontEnd.Side.ONLY));
    budget.stop("stopped");
    for (String text : List.of(GOOD, FMA, deq("s"))) {
      assertThatThrownBy(() -> frontEnd.read(SourceFile.of("m", text), FrontEnd.Side.ONLY))
          .isInstanceOf(GaveUp.class);
    }
    assertThatThrownBy(() -> frontEnd.encode(model)).isInstanceOf(GaveUp.class);
    assertThatThrownBy(() -> encoded.predicates(9, Budget.unlimited())).isInstanceOf(GaveUp.class);
    assertThatThrownBy(() -> frontEnd.accepts(model, Models.word("i:0")))
        .isInstanceOf(GaveUp.class);
  }

  @Test
  void mutatedExamplesAreReadOrRefusedWithAPlace() throws IOException {
    Random random = new Random(5);
    int read = 0;
    try (Stream<Path> files = Files.list(Models.EXAMPLES)) {
      for (Path file : files.sorted().toList()) {
        String text = Files.readString(file);
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 120); round++) {
          String mutant = mutate(text, random);
          Models models = new Models(Models.options(false, random.nextBoolean()));
          try {
            RegisterAutomaton model = models.read(mutant);
            models.frontEnd.info(model);
            models.frontEnd.draw(model);
            new Encoder(Budget.unlimited())
                .words(model)
                .automaton()
                .predicates(99, Budget.unlimited());
            read++;
          } catch (InputException refused) {
            assertThat(refused).as(mutant).hasMessageMatching("(?s)m:\\d+:\\d+: .+");
          }
        }
      }
    }
    assertThat(read).isGreaterThan(100);
  }

  /** Deletes, repeats or replaces a token or a line. */
  private static String mutate(String text, Random random) {
    List<String> pieces =
        new ArrayList<>(List.of(text.split(random.nextBoolean() ? "\\b" : "(?<=\n)")));
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(pieces.size());
      String other = pieces.get(random.nextInt(pieces.size()));
      List<String> odd =
          List.of(
              "", "", other, other, pieces.get(at) + other, "-1", "1e999", "(", "__fresh__", "é");
      pieces.set(at, odd.get(random.nextInt(odd.size())));
    }
    return String.join("", pieces);
  }
}
