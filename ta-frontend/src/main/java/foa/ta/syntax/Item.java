package foa.ta.syntax;

import foa.core.input.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What may stand at the top level of a file or a declaration. */
public sealed interface Item
    permits Item.Variables,
        Item.Function,
        Item.Instantiation,
        Item.SystemLine,
        Item.ChannelPriorities,
        Item.Hook,
        Template {
  Place place();

  /** One declared name, with its array dimensions. */
  record Declarator(
      Place place, String name, List<TypeSyntax> dimensions, @Nullable Expression initialiser) {}

  /** A parameter of a template or a function. */
  record Parameter(TypeSyntax type, boolean reference, Declarator declarator) {}

  /** Variables or constants of one type, or names for it. */
  record Variables(Place place, boolean typedef, TypeSyntax type, List<Declarator> declarators)
      implements Item, Statement {}

  /** A function. */
  record Function(
      Place place, TypeSyntax result, String name, List<Parameter> parameters, Statement.Block body)
      implements Item {}

  /** {@code name(parameters) = template(arguments)}. */
  record Instantiation(
      Place place,
      String name,
      List<Parameter> parameters,
      Expression.Name template,
      List<Expression> arguments)
      implements Item {}

  /** The processes that run, from the lowest priority to the highest. */
  record SystemLine(Place place, List<List<Expression.Name>> levels) implements Item {}

  /** Channels from the lowest priority to the highest; {@code default} is a name among them. */
  record ChannelPriorities(Place place, List<List<Expression>> levels) implements Item {}

  /** Code that runs before or after the updates of each step. */
  record Hook(Place place, boolean before, List<Expression> expressions) implements Item {}
}
