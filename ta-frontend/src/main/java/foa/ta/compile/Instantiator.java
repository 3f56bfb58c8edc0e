package foa.ta.compile;

import foa.core.input.Limit;
import foa.core.input.Place;
import foa.ta.code.Code;
import foa.ta.code.Type;
import foa.ta.model.Instance;
import foa.ta.syntax.Expression;
import foa.ta.syntax.Item;
import foa.ta.syntax.Template;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the processes of the system line, by binding the parameters of templates. */
final class Instantiator {
  /** A template, or an instantiation with what it instantiates; and the scope that it sees. */
  private record Definition(
      Item item, List<Item.Parameter> parameters, Scope scope, @Nullable Definition target) {}

  /** An argument as evaluated where it stands. */
  private record Argument(Meaning meaning, boolean constant, Place place) {}

  private final Compilation shared;
  private final boolean oldSyntax;
  private final Map<String, Definition> definitions = new HashMap<>();
  private final List<Instance> processes = new ArrayList<>();

  Instantiator(Compilation shared, boolean oldSyntax) {
    this.shared = shared;
    this.oldSyntax = oldSyntax;
  }

  void define(Template template, Scope scope) {
    if (definitions.put(
            template.name(), new Definition(template, template.parameters(), scope, null))
        != null) {
      throw template.place().error("the template '" + template.name() + "' is declared twice");
    }
  }

  void define(Item.Instantiation instantiation, Scope scope) {
    Definition target = find(instantiation.template());
    if (target.parameters().size() != instantiation.arguments().size()) {
      throw instantiation
          .template()
          .place()
          .error(
              instantiation.template().name()
                  + " takes "
                  + target.parameters().size()
                  + " arguments, not "
                  + instantiation.arguments().size());
    }
    Definition earlier =
        definitions.put(
            instantiation.name(),
            new Definition(instantiation, instantiation.parameters(), scope, target));
    if (earlier != null && earlier.target() != null) {
      throw instantiation
          .place()
          .error("the process '" + instantiation.name() + "' is declared twice");
    }
  }

  private Definition find(Expression.Name name) {
    Definition definition = definitions.get(name.name());
    if (definition == null) {
      throw name.place().error("unknown template or process '" + name.name() + "'");
    }
    return definition;
  }

  /** Compiles the processes, and declares their names in the scope of queries. */
  List<Instance> instantiate(Item.SystemLine line, Context queries) {
    long count = 0;
    for (List<Expression.Name> level : line.levels()) {
      for (Expression.Name name : level) {
        long instances = 1;
        for (Type.Range range : freeRanges(name)) {
          instances *= range.count();
          Limit.PROCESSES.check(instances, name.place());
        }
        count += instances;
        Limit.PROCESSES.check(count, name.place());
      }
    }
    for (int priority = 0; priority < line.levels().size(); priority++) {
      for (Expression.Name name : line.levels().get(priority)) {
        queries.declare(name.name(), family(name, priority), name.place());
      }
    }
    return processes;
  }

  private List<Type.Range> freeRanges(Expression.Name name) {
    Definition definition = find(name);
    Context context =
        new Context(shared, definition.scope(), " in the parameters of " + name.name());
    List<Type.Range> ranges = new ArrayList<>();
    for (Item.Parameter parameter : definition.parameters()) {
      if (parameter.reference()
          || !(Types.of(parameter, context).type() instanceof Type.Range range)
          || range.equals(Type.Range.WIDE)) {
        throw name.place()
            .error(
                name.name()
                    + " needs an argument for '"
                    + parameter.declarator().name()
                    + "': the system line fills in only bounded integers and scalars that are passed by value");
      }
      ranges.add(range);
    }
    return ranges;
  }

  private Meaning family(Expression.Name name, int priority) {
    List<Type.Range> ranges = freeRanges(name);
    if (ranges.isEmpty()) {
      return process(name.name(), find(name), List.of(), priority);
    }
    List<List<Integer>> tuples = List.of(List.of());
    for (Type.Range range : ranges) {
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> tuple : tuples) {
        shared.budget.check();
        IntStream.rangeClosed(range.low(), range.high())
            .forEach(value -> longer.add(Stream.concat(tuple.stream(), Stream.of(value)).toList()));
      }
      tuples = longer;
    }
    Map<List<Integer>, Meaning.Members> members = new HashMap<>();
    for (List<Integer> tuple : tuples) {
      List<Argument> arguments = new ArrayList<>();
      StringJoiner full = new StringJoiner(",", name.name() + "(", ")");
      for (int i = 0; i < tuple.size(); i++) {
        arguments.add(
            new Argument(Meaning.Value.of(ranges.get(i), tuple.get(i)), true, name.place()));
        full.add(tuple.get(i).toString());
      }
      members.put(tuple, process(full.toString(), find(name), arguments, priority));
    }
    return new Meaning.Family(members);
  }

  private Meaning.Members process(
      String name, Definition start, List<Argument> given, int priority) {
    Definition definition = start;
    Context context = bind(name, definition, given);
    while (definition.item() instanceof Item.Instantiation instantiation) {
      List<Argument> arguments = new ArrayList<>();
      for (Expression expression : instantiation.arguments()) {
        arguments.add(argument(expression, context.apart(context.where())));
      }
      definition = Objects.requireNonNull(definition.target());
      context = bind(name, definition, arguments);
    }
    Instance process =
        new Processes((Template) definition.item(), processes.size(), context)
            .compile(name, priority);
    processes.add(process);
    return new Meaning.Members(process, context.scope());
  }

  private static Argument argument(Expression expression, Context context) {
    Meaning meaning = context.compile(expression);
    boolean varies = meaning instanceof Cells cells && !(cells.address() instanceof Code.Constant);
    if (context.effects().writesState) {
      throw context.error(expression.place(), "a side effect is not allowed");
    }
    if (varies) {
      meaning = fixed((Cells) meaning, expression, context);
    }
    return new Argument(meaning, context.effects().isConstant(), expression.place());
  }

  /** A reference is bound once, so its indices must be constants. */
  private static Cells fixed(Cells cells, Expression expression, Context context) {
    Expression part = expression;
    while (part instanceof Expression.Index || part instanceof Expression.Member) {
      if (part instanceof Expression.Index index) {
        context.constant(index.index());
        part = index.array();
      } else {
        part = ((Expression.Member) part).owner();
      }
    }
    if (cells.footprint() == null && !context.effects().isConstant()) {
      throw context.error(
          expression.place(), "a variable, a clock, a channel or a constant is needed");
    }
    int address = context.evaluate(cells.address());
    return new Cells(
        cells.type(),
        new Code.Constant(address),
        cells.owners(),
        cells.writable(),
        new Cells.Footprint(address, List.of()));
  }

  private Context bind(String process, Definition definition, List<Argument> arguments) {
    Context context =
        new Context(shared, new Scope(definition.scope()), " in the arguments of " + process);
    for (int i = 0; i < arguments.size(); i++) {
      Item.Parameter parameter = definition.parameters().get(i);
      Item.Declarator declarator = parameter.declarator();
      Meaning.Declared declared = Types.of(parameter, context);
      Argument argument = arguments.get(i);
      boolean reference =
          parameter.reference()
              || !declared.type().isData()
              || (oldSyntax && !declared.constant() && !argument.constant());
      Meaning bound;
      if (reference && !(declared.constant() && argument.constant())) {
        bound = alias(declared, argument, context);
      } else if (argument.constant()) {
        // Only the template's own parameters are variables; an instantiation just passes values on.
        Meaning.Declared kept =
            definition.target() == null
                ? declared
                : new Meaning.Declared(declared.type(), true, false);
        bound =
            Declarations.parameter(
                kept,
                process + "." + declarator.name(),
                argument.meaning(),
                argument.place(),
                context);
      } else {
        throw context.error(
            argument.place(),
            "'" + declarator.name() + "' has no &, so it needs a constant, not a variable,");
      }
      context.declare(declarator.name(), bound, declarator.place());
    }
    return context;
  }

  private static Cells alias(Meaning.Declared declared, Argument argument, Context context) {
    if (argument.meaning() instanceof Cells cells
        && Types.aliasable(declared.type(), cells.type())
        && (declared.constant() || cells.writable())) {
      return new Cells(
          declared.type(),
          cells.address(),
          cells.owners(),
          !declared.constant(),
          cells.footprint());
    }
    throw context.mismatch(
        "for a reference, a variable that is " + Types.describe(declared.type()),
        argument.meaning(),
        argument.place());
  }
}
