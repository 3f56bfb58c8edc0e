package foa.ta.compile;

import foa.core.input.Place;
import foa.ta.clock.Constraint;
import foa.ta.code.Choice;
import foa.ta.code.Code;
import foa.ta.code.Condition;
import foa.ta.code.Machine;
import foa.ta.code.Storage;
import foa.ta.code.Type;
import foa.ta.model.Edge;
import foa.ta.model.Instance;
import foa.ta.model.Location;
import foa.ta.syntax.Binder;
import foa.ta.syntax.Expression;
import foa.ta.syntax.Item;
import foa.ta.syntax.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Compiles one process from its template. */
final class Processes {
  private final Template template;
  private final int index;
  private final Context context;
  private final String of;

  /** The context's own scope holds the parameters. */
  Processes(Template template, int index, Context context) {
    this.template = template;
    this.index = index;
    this.context = context;
    this.of = " of template " + template.name();
  }

  Instance compile(String name, int priority) {
    Type.Range positions = new Type.Range(0, template.locations().size() - 1, "int");
    int address =
        context.memory().allocate(name, positions, Storage.Kind.STATE, template.place()).address();
    context.memory().initialise(address, template.initial());
    for (Item declaration : template.declarations()) {
      Declarations.declare(declaration, name + ".", context.apart(" in the declarations" + of));
    }
    List<Location> locations = new ArrayList<>();
    for (Template.Location location : template.locations()) {
      if (context.scope().own(location.name()) != null) {
        throw location
            .place()
            .error("'" + location.name() + "' names both a location and a declaration" + of);
      }
      locations.add(location(location));
    }
    for (Template.Edge edge : template.edges()) {
      locations.get(edge.source()).edges().add(edge(edge));
    }
    return new Instance(name, template, address, locations, priority);
  }

  private Location location(Template.Location location) {
    Context inner = context.apart(" in an invariant" + of);
    Condition invariant = label(location.invariant(), inner);
    if (!isConvex(invariant)) {
      throw inner.error(
          location.invariant().expressions().get(0).place(),
          "bounds on clocks can only be joined by 'and'");
    }
    Machine machine = Machine.over(context.memory(), context.shared().budget);
    Constraint value = inner.effects().isConstant() ? invariant.evaluate(machine) : null;
    return new Location(
        location, invariant, machine.takeFaults().isEmpty() ? value : null, new ArrayList<>());
  }

  private static boolean isConvex(Condition condition) {
    return !(condition instanceof Condition.Junction junction)
        || (junction.parts().stream().allMatch(Processes::isConvex)
            && (junction.and()
                || junction.parts().stream().filter(part -> !part.isDiscrete()).count() <= 1));
  }

  private static Condition label(Template.Label label, Context context) {
    List<Condition> parts = new ArrayList<>();
    for (Expression expression : label.expressions()) {
      Condition part = condition(expression, context);
      if (part.mentionsDeadlock()) {
        throw context.error(expression.place(), "deadlock belongs in a query, not");
      }
      parts.add(part);
    }
    return parts.isEmpty()
        ? Condition.Test.TRUE
        : parts.size() == 1 ? parts.get(0) : new Condition.Junction(true, parts);
  }

  /** A condition without side effects. */
  static Condition condition(Expression expression, Context context) {
    Condition condition = context.condition(context.compile(expression), expression.place());
    requirePure(expression.place(), context);
    return condition;
  }

  private static void requirePure(Place place, Context context) {
    if (context.effects().writesState) {
      throw context.error(place, "a side effect is not allowed");
    }
    if (context.effects().readsMeta) {
      context
          .shared()
          .warn(place, "a meta variable always has its initial value" + context.where());
    }
  }

  private Edge edge(Template.Edge edge) {
    Context inner = context.apart(" in a select label" + of).nested();
    List<Storage> selects = new ArrayList<>();
    for (Binder binder : edge.selection().binders()) {
      Type.Range range = Types.range(binder.type(), inner);
      inner = inner.times(range, false, binder.place());
      selects.add(Statements.bind(binder, range, inner));
    }
    Condition guard = label(edge.guard(), inner.apart(" in a guard" + of));
    Template.Synchronisation label = edge.synchronisation();
    Edge.Synchronisation use =
        label == null ? null : synchronisation(label, inner.apart(" in a synchronisation" + of));
    if (use != null && use.type().urgent() && !guard.isDiscrete()) {
      context
          .shared()
          .warn(
              edge.guard().expressions().get(0).place(),
              "UPPAAL forbids a clock guard on an urgent channel; here time stops whenever the guard holds");
    }
    Context updating = inner.apart(" in an update" + of);
    Code update = updating.sequence(edge.update().expressions());
    return new Edge(
        index,
        edge,
        List.copyOf(selects),
        guard,
        use,
        update,
        Set.copyOf(updating.effects().resets));
  }

  private static Edge.Synchronisation synchronisation(
      Template.Synchronisation label, Context context) {
    Place place = label.channel().place();
    Meaning meaning = context.compile(label.channel());
    if (!(meaning instanceof Cells cells && cells.type() instanceof Type.Channel type)) {
      throw context.mismatch("a channel", meaning, place);
    }
    requirePure(place, context);
    Choice channel = context.choice(cells, place);
    // A parameter's type may lack what the channel that it stands for was declared with.
    Type.Channel declared =
        channel.candidates().isEmpty()
            ? type
            : context.memory().channelType(channel.candidates().get(0));
    return new Edge.Synchronisation(channel, declared, label.sends());
  }
}
