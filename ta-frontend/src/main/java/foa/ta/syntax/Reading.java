package foa.ta.syntax;

import foa.core.budget.Budget;
import foa.core.input.Place;

/** What the texts of one file share while they are parsed. */
final class Reading {
  private final Budget budget;
  private boolean oldSyntax;

  Reading(Budget budget) {
    this.budget = budget;
  }

  /** A reader for a text that starts at a place; the context ends each of its messages. */
  ItemReader of(String text, Place origin, String context) {
    return new ItemReader(new Fragment(text, origin, context, budget), this);
  }

  void noteOldSyntax() {
    oldSyntax = true;
  }

  boolean sawOldSyntax() {
    return oldSyntax;
  }
}
