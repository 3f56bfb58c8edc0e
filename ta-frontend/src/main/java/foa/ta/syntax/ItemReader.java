package foa.ta.syntax;

import foa.core.input.Place;
import foa.ta.grammar.UppaalParser;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses one text: an XTA file, a declaration, or a label of some kind. */
final class ItemReader {
  private final Fragment fragment;
  private final Reading reading;
  private final DeclarationReader declarations;
  private final ExpressionReader expressions;

  ItemReader(Fragment fragment, Reading reading) {
    this.fragment = fragment;
    this.reading = reading;
    this.declarations = new DeclarationReader(fragment, reading);
    this.expressions = declarations.expressions();
  }

  List<Item> items() {
    List<Item> items = new ArrayList<>();
    for (UppaalParser.ItemContext item : fragment.parser().itemsText().item()) {
      Place place = fragment.place(item);
      if (item.declaration() != null) {
        items.add(declarations.declaration(item.declaration()));
      } else if (item.process() != null) {
        items.add(template(item.process()));
      } else if (item.instantiation() != null) {
        items.add(instantiation(item.instantiation()));
      } else if (item.systemLine() != null) {
        items.add(
            new Item.SystemLine(
                place, item.systemLine().names().stream().map(this::names).toList()));
      } else if (item.channelPriorities() != null) {
        items.add(priorities(item.channelPriorities()));
      } else if (item.hook() != null) {
        boolean before = item.hook().when.getText().equals("before_update");
        items.add(new Item.Hook(place, before, expressions.list(item.hook().expressions())));
      }
    }
    return items;
  }

  List<Item.Parameter> parameters() {
    return declarations.parameters(fragment.parser().parametersText().parameters());
  }

  Template.Selection selection() {
    return selection(fragment.parser().bindersText().binders());
  }

  private Template.Selection selection(UppaalParser.@Nullable BindersContext binders) {
    return binders == null
        ? Template.Selection.NONE
        : new Template.Selection(
            fragment.text(binders), binders.binder().stream().map(declarations::binder).toList());
  }

  /** A guard or an invariant, in which only the old syntax has commas. */
  Template.Label condition() {
    return condition(fragment.parser().expressionsText().expressions());
  }

  private Template.Label condition(UppaalParser.@Nullable ExpressionsContext list) {
    Template.Label label = label(list);
    if (label.expressions().size() > 1) {
      reading.noteOldSyntax();
    }
    return label;
  }

  Template.Label label() {
    return label(fragment.parser().expressionsText().expressions());
  }

  private Template.Label label(UppaalParser.@Nullable ExpressionsContext list) {
    return list == null
        ? Template.Label.NONE
        : new Template.Label(fragment.text(list), expressions.list(list));
  }

  Template.@Nullable Synchronisation synchronisation() {
    return synchronisation(fragment.parser().synchronisationText().synchronisation());
  }

  private Template.@Nullable Synchronisation synchronisation(
      UppaalParser.@Nullable SynchronisationContext label) {
    return label == null
        ? null
        : new Template.Synchronisation(
            fragment.text(label),
            expressions.read(label.operand()),
            label.direction.getText().equals("!"));
  }

  private Expression.Name name(UppaalParser.NameContext name) {
    return new Expression.Name(fragment.place(name), name.getText());
  }

  private List<Expression.Name> names(UppaalParser.NamesContext names) {
    return names.name().stream().map(this::name).toList();
  }

  private Item instantiation(UppaalParser.InstantiationContext instantiation) {
    return new Item.Instantiation(
        fragment.place(instantiation),
        instantiation.name(0).getText(),
        declarations.parameters(instantiation.parameters()),
        name(instantiation.name(1)),
        expressions.list(instantiation.expressions()));
  }

  private Item priorities(UppaalParser.ChannelPrioritiesContext priorities) {
    List<List<Expression>> levels = new ArrayList<>();
    for (UppaalParser.PriorityLevelContext level : priorities.priorityLevel()) {
      List<Expression> channels = new ArrayList<>();
      for (UppaalParser.PrioritisedContext channel : level.prioritised()) {
        channels.add(
            channel.operand() == null
                ? new Expression.Name(fragment.place(channel), "default")
                : expressions.read(channel.operand()));
      }
      levels.add(channels);
    }
    return new Item.ChannelPriorities(fragment.place(priorities), levels);
  }

  private Template template(UppaalParser.ProcessContext process) {
    String name = process.name(0).getText();
    LocationIndex index = new LocationIndex(name);
    for (UppaalParser.LocationContext location : process.location()) {
      index.add(location.name().getText(), fragment.place(location));
    }
    BitSet urgent = new BitSet();
    BitSet committed = new BitSet();
    for (UppaalParser.MarkingContext marking : process.marking()) {
      for (UppaalParser.NameContext marked : marking.names().name()) {
        (marking.kind.getText().equals("urgent") ? urgent : committed).set(find(index, marked));
      }
    }
    List<Template.Location> locations = new ArrayList<>();
    for (UppaalParser.LocationContext location : process.location()) {
      if (location.rate != null) {
        throw fragment.refusal(
            fragment.place(location.rate), "an exponential rate in template " + name);
      }
      int at = locations.size();
      locations.add(
          new Template.Location(
              fragment.place(location),
              location.name().getText(),
              condition(location.expressions()),
              urgent.get(at),
              committed.get(at),
              false));
    }
    return new Template(
        fragment.place(process.name(0)),
        name,
        declarations.parameters(process.parameters()),
        process.declaration().stream().map(declarations::declaration).toList(),
        locations,
        find(index, process.name(1)),
        edges(process, index));
  }

  private List<Template.Edge> edges(UppaalParser.ProcessContext process, LocationIndex index) {
    List<Template.Edge> edges = new ArrayList<>();
    for (UppaalParser.EdgeContext edge : process.edge()) {
      if (edge.source == null && edges.isEmpty()) {
        throw fragment.error(fragment.place(edge), "the first edge needs a source");
      }
      edges.add(
          new Template.Edge(
              fragment.place(edge),
              edge.source == null ? edges.get(edges.size() - 1).source() : find(index, edge.source),
              find(index, edge.target),
              selection(edge.binders()),
              condition(edge.guard),
              synchronisation(edge.synchronisation()),
              label(edge.update)));
    }
    return edges;
  }

  private int find(LocationIndex index, UppaalParser.NameContext name) {
    return index.find(name.getText(), fragment.place(name));
  }
}
