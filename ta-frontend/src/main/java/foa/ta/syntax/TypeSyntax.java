package foa.ta.syntax;

import foa.core.input.Place;
import java.util.List;
import java.util.Set;

/** A type as written. */
public sealed interface TypeSyntax {
  Place place();

  /** {@code int}, {@code bool}, {@code clock}, {@code chan}, {@code void} or a typedef's name. */
  record Named(Place place, String name) implements TypeSyntax {}

  /** {@code int[low, high]}. */
  record Bounded(Place place, Expression low, Expression high) implements TypeSyntax {}

  /** {@code scalar[size]}. */
  record Scalar(Place place, Expression size) implements TypeSyntax {}

  /** A dimension given by an expression: a size, or the name of a type. */
  record Size(Place place, Expression size) implements TypeSyntax {}

  /** A struct. */
  record Struct(Place place, List<Item.Variables> fields) implements TypeSyntax {}

  /** A type after some of {@code const}, {@code meta}, {@code urgent} and {@code broadcast}. */
  record Qualified(Place place, Set<String> qualifiers, TypeSyntax type) implements TypeSyntax {}
}
