package foa.ta.compile;

import foa.core.budget.Budget;
import foa.core.input.InputException;
import foa.ta.code.Code;
import foa.ta.code.Condition;
import foa.ta.code.Estimate;
import foa.ta.code.Interval;
import foa.ta.code.Type;
import foa.ta.model.Instance;
import foa.ta.model.Network;
import foa.ta.syntax.Document;
import foa.ta.syntax.Expression;
import foa.ta.syntax.Item;
import foa.ta.syntax.Template;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A document checked and compiled, with the names that its queries can use. */
public final class CompiledModel {
  private final Compilation shared;
  private final Instantiator instantiator;
  private final Map<Integer, Integer> channelPriorities = new HashMap<>();
  private final List<Code> beforeUpdate = new ArrayList<>();
  private final List<Code> afterUpdate = new ArrayList<>();
  private final Scope queries;
  private final Network network;
  private Item.@Nullable SystemLine systemLine;
  private boolean hasChannelPriorities;

  /** Checks a document; the first fault in it is an {@link InputException}. */
  public CompiledModel(Document document, Consumer<String> warnings, Budget budget) {
    shared = new Compilation(warnings, budget);
    instantiator = new Instantiator(shared, document.oldSyntax());
    Scope globals = new Scope(Builtins.scope());
    for (Item item : document.globals()) {
      add(item, new Context(shared, globals, " in the global declarations"));
    }
    Scope system = new Scope(globals);
    for (Item item : document.system()) {
      refuseShadowing(item, globals);
      add(item, new Context(shared, system, " in the system declarations"));
    }
    if (systemLine == null) {
      throw document
          .file()
          .at(document.file().text().stripTrailing().length())
          .error("the model has no system line, such as 'system P;'");
    }
    queries = new Scope(system);
    List<Instance> processes =
        instantiator.instantiate(systemLine, new Context(shared, queries, " on the system line"));
    Interval clockValues = new Interval(0, 0);
    for (Estimate value : shared.clockValues) {
      clockValues = clockValues.hull(value.interval(0));
    }
    network =
        new Network(
            shared.memory,
            processes,
            channelPriorities,
            Code.sequence(beforeUpdate),
            Code.sequence(afterUpdate),
            new Interval(0, clockValues.high()),
            shared.mayFail);
  }

  public Network network() {
    return network;
  }

  /** Compiles a state formula; the context ends each message about it. */
  public Condition formula(Expression expression, String context) {
    shared.restartInstanceCount();
    return Processes.condition(expression, new Context(shared, queries, context));
  }

  /** Two variables or channels of one name could not be told apart in words and traces. */
  private static void refuseShadowing(Item item, Scope globals) {
    if (item instanceof Item.Variables variables) {
      for (Item.Declarator declarator : variables.declarators()) {
        if (globals.own(declarator.name()) instanceof Cells cells && cells.writable()) {
          throw declarator
              .place()
              .error("'" + declarator.name() + "' is already a global declaration");
        }
      }
    }
  }

  private void add(Item item, Context context) {
    if (item instanceof Template template) {
      instantiator.define(template, context.scope());
    } else if (item instanceof Item.Instantiation instantiation) {
      instantiator.define(instantiation, context.scope());
    } else if (item instanceof Item.SystemLine line) {
      if (systemLine != null) {
        throw line.place().error("a model has only one system line");
      }
      systemLine = line;
    } else if (item instanceof Item.ChannelPriorities priorities) {
      prioritise(priorities, context);
    } else if (item instanceof Item.Hook hook) {
      (hook.before() ? beforeUpdate : afterUpdate).add(context.sequence(hook.expressions()));
    } else {
      Declarations.declare(item, "", context);
    }
  }

  private void prioritise(Item.ChannelPriorities priorities, Context context) {
    if (hasChannelPriorities) {
      throw priorities.place().error("a model has only one declaration of channel priorities");
    }
    hasChannelPriorities = true;
    int defaultLevel = -1;
    for (int level = 0; level < priorities.levels().size(); level++) {
      for (Expression channel : priorities.levels().get(level)) {
        if (channel instanceof Expression.Name name && name.name().equals("default")) {
          defaultLevel = level;
        } else {
          prioritise(channel, level, context);
        }
      }
    }
    int zero = Math.max(defaultLevel, 0);
    channelPriorities.replaceAll((channel, level) -> level - zero);
  }

  private void prioritise(Expression channel, int level, Context context) {
    Meaning meaning = context.compile(channel);
    if (!(meaning instanceof Cells cells)) {
      throw context.mismatch("a channel", meaning, channel.place());
    }
    int address = context.evaluate(cells.address());
    for (int at = address; at < address + cells.type().size(); at++) {
      if (!(shared.memory.type(at) instanceof Type.Channel)) {
        throw context.mismatch("a channel", meaning, channel.place());
      }
      channelPriorities.put(shared.memory.initial(at), level);
    }
  }
}
