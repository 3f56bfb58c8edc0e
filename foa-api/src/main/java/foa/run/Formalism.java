package foa.run;

import foa.core.budget.Budget;
import foa.core.format.AlternatingFrontEnd;
import foa.core.input.SourceFile;
import foa.core.input.Xml;
import foa.core.question.FrontEnd;
import foa.pa.PredicateFrontEnd;
import foa.pa.ProgramFrontEnd;
import foa.ra.RegisterFrontEnd;
import foa.ta.TimedFrontEnd;
import java.util.Optional;
import java.util.function.Consumer;

/** The front ends, in the order in which they are asked whether a file is theirs. */
public enum Formalism {
  ALTERNATING,
  PREDICATE,
  REGISTER,
  TIMED,
  PROGRAM;

  FrontEnd<?> frontEnd(Options options, Consumer<String> warnings, Budget budget) {
    return switch (this) {
      case ALTERNATING -> new AlternatingFrontEnd(warnings, budget);
      case TIMED -> new TimedFrontEnd(options.timed(), warnings, budget);
      case REGISTER -> new RegisterFrontEnd(options.register(), warnings, budget);
      case PROGRAM -> new ProgramFrontEnd(options.program(), warnings, budget);
      case PREDICATE -> new PredicateFrontEnd(options.predicate(), warnings, budget);
    };
  }

  /** The formalism of a file. XML, and a file without a telling extension, go by their content. */
  static Formalism of(SourceFile file) {
    Optional<String> root = Xml.rootName(file);
    Formalism named =
        switch (root.isPresent() ? "" : file.extension()) {
          case "foada", "ada" -> ALTERNATING;
          case "pa" -> PREDICATE;
          case "fma" -> REGISTER;
          case "xta" -> TIMED;
          case "c" -> PROGRAM;
          default -> null;
        };
    if (named != null) {
      return named;
    }
    for (Formalism formalism : values()) {
      if (formalism.plain().recognises(file)) {
        return formalism;
      }
    }
    throw file.start()
        .error(
            (root.isPresent() ? "unknown XML format <" + root.get() + ">" : "unknown format")
                + "; foa reads UPPAAL XML and XTA, RALib and DEQ XML, .fma, .pa, .c, .foada and .ada");
  }

  private FrontEnd<?> plain() {
    return frontEnd(Options.NONE, warning -> {}, Budget.unlimited());
  }

  /** The name with its article, such as "a timed automaton". */
  String described() {
    String name = plain().formalism();
    return ("aeiou".indexOf(name.charAt(0)) < 0 ? "a " : "an ") + name;
  }
}
