package foa.ta.syntax;

import foa.core.input.Place;

/** A name that ranges over a type, in a select label, a quantifier or a loop. */
public record Binder(Place place, String name, TypeSyntax type) {}
