package foa.ta;

import foa.core.question.FrontEnd;
import foa.ta.code.Condition;
import foa.ta.compile.CompiledModel;
import foa.ta.model.Network;
import foa.ta.syntax.Document;
import org.jspecify.annotations.Nullable;

/** A UPPAAL file that was read and checked, with the acceptance condition of its side. */
public final class TimedModel {
  final Document document;
  final CompiledModel compiled;
  final FrontEnd.Side side;
  final Condition acceptance;

  /** The formula that replaces the marked locations, if there is one. */
  final @Nullable String finalFormula;

  TimedModel(
      Document document,
      CompiledModel compiled,
      FrontEnd.Side side,
      @Nullable String finalFormula,
      Condition acceptance) {
    this.document = document;
    this.compiled = compiled;
    this.side = side;
    this.finalFormula = finalFormula;
    this.acceptance = acceptance;
  }

  Network network() {
    return compiled.network();
  }

  String name() {
    return document.file().name();
  }
}
