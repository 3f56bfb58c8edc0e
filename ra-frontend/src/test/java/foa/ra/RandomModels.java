package foa.ra;

import foa.core.budget.Budget;
import foa.core.formula.Rational;
import foa.ra.model.Action;
import foa.ra.model.DataType;
import foa.ra.model.RegisterAutomaton;
import foa.ra.model.Semantics;
import foa.ra.model.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Small random automata in each format, most of them nondeterministic, and their letters. */
enum RandomModels {
  /** Inputs and outputs over equality, with a constant and fresh values. */
  RALIB {
    @Override
    String transition(Random random, boolean first) {
      String assignment = pick(random, "", "r=p", "s=p", "r=s s=r", "r=p s=r");
      return first || random.nextBoolean()
          ? state(random, "i", first)
              + " a "
              + state(random, "o", false)
              + ";"
              + guard(random, "p", "==", "!=")
              + ";"
              + assignment
          : state(random, "o", false)
              + " b "
              + state(random, "i", false)
              + " "
              + pick(random, "r", "s", "C")
              + ";"
              + guard(random, "r", "==", "!=");
    }

    @Override
    String text(List<String> transitions) {
      List<String> all = new ArrayList<>();
      for (String transition : transitions) {
        boolean fresh = transition.matches("o.* s;.*") && transition.hashCode() % 3 != 0;
        all.add(fresh ? transition + ";s=__fresh__" : transition);
      }
      return Models.ralib("a:int", "b:int", "r:int=0 s:int=0 C:int=1", all.toArray(String[]::new));
    }
  },

  /** Acceptors with order guards over the integers. */
  INTEGERS,

  /** Acceptors with order guards over the rationals. */
  RATIONALS,

  DEQ {
    @Override
    String transition(Random random, boolean first) {
      int from = first ? 0 : random.nextInt(3);
      boolean read = from > 0 && random.nextBoolean();
      int to = random.nextInt(Math.min(3, read ? from + 1 : from + 2));
      int register = to > from ? to : 1 + random.nextInt(Math.max(1, from));
      String operation = read ? "Read" : pick(random, "LFresh", "LFresh", "GFresh");
      return "q%d %s %s %d q%d"
          .formatted(from, pick(random, "a", "a", "b"), operation, register, to);
    }

    @Override
    String text(List<String> transitions) {
      String states = transitions.get(0).hashCode() % 2 == 0 ? "q0 q1:1 q2:12" : "q0 *q1:1 q2:12";
      return Models.deq(states, transitions.toArray(String[]::new));
    }
  },

  FMA {
    @Override
    String transition(Random random, boolean first) {
      return first
          ? "registers: # %s\nreassign: q0 1, q1 %s%s\nq0 1 q1"
              .formatted(pick(random, "#", "1"), pick(random, "1", "2"), pick(random, "", ", q2 2"))
          : "q%d %d q%d".formatted(random.nextInt(3), 1 + random.nextInt(2), random.nextInt(3));
    }

    @Override
    String text(List<String> transitions) {
      return "initial: q0\nfinal: q0, q2\n" + String.join("\n", transitions);
    }
  };

  String transition(Random random, boolean first) {
    return state(random, "q", first)
        + " a "
        + pick(random, "q0", "q1*")
        + ";"
        + guard(random, "p", "==", "!=", "<", "<=", ">")
        + ";"
        + pick(random, "", "r=p", "s=p", "r=p s=r");
  }

  String text(List<String> transitions) {
    String declared = "r:T=0 s:T=0 C:T=2".replace("T", this == INTEGERS ? "int" : "double");
    return Models.ralib(
        this == INTEGERS ? "a:int" : "a:double", "", declared, transitions.toArray(String[]::new));
  }

  /** Two models; the second is mostly the first with a few changes, so that inclusion is common. */
  List<String> pair(Random random) {
    List<String> left = transitions(random);
    List<String> right = random.nextInt(5) == 0 ? transitions(random) : new ArrayList<>(left);
    for (int changes = random.nextInt(3); changes > 0; changes--) {
      int at = 1 + random.nextInt(right.size() - 1);
      if (random.nextBoolean()) {
        right.remove(at);
      }
      right.add(at, transition(random, false));
    }
    return random.nextBoolean()
        ? List.of(text(left), text(right))
        : List.of(text(right), text(left));
  }

  private List<String> transitions(Random random) {
    List<String> transitions = new ArrayList<>();
    for (int count = 4 + random.nextInt(4); count > 0; count--) {
      transitions.add(transition(random, transitions.isEmpty()));
    }
    return transitions;
  }

  /** The letters that brute force tries. */
  List<Action> letters() {
    List<String> values =
        switch (this) {
          case INTEGERS -> List.of("-2", "-1", "0", "1", "2", "3", "4");
          case RATIONALS -> List.of("-2", "-1", "0", "1/2", "1", "2", "3", "4");
          default -> List.of("0", "1", "2", "3", "4");
        };
    List<DataType> types = List.of(this == RATIONALS ? DataType.RATIONAL : DataType.INTEGER);
    List<Action> letters = new ArrayList<>();
    for (String name : this == RALIB || this == DEQ ? List.of("a", "b") : List.of("a")) {
      for (String value : values) {
        letters.add(
            new Action(new Signature(name, types), List.of(Rational.parse(value).orElseThrow())));
      }
    }
    return letters;
  }

  /**
   * The words of up to four letters that a model reads to the end, or all but the end, shortest
   * first.
   */
  List<List<Action>> words(RegisterAutomaton model) {
    Semantics semantics = new Semantics(model, Budget.unlimited());
    List<Action> letters = letters();
    List<List<Action>> words = new ArrayList<>(List.of(List.of()));
    for (int i = 0; i < words.size() && words.get(i).size() < 4; i++) {
      if (semantics.read(words.get(i)).run().length() == words.get(i).size()) {
        for (Action letter : letters) {
          words.add(Stream.concat(words.get(i).stream(), Stream.of(letter)).toList());
        }
      }
    }
    return words;
  }

  private static String state(Random random, String stem, boolean first) {
    return stem + (first ? 0 : random.nextInt(2));
  }

  private static String guard(Random random, String subject, String... relations) {
    String one = subject + pick(random, relations) + pick(random, "r", "s", "C");
    String other = subject + pick(random, relations) + pick(random, "r", "s");
    return pick(random, "", one, one, one + " && " + other, one + " || " + other);
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
