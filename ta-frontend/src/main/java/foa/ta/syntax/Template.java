package foa.ta.syntax;

import foa.core.input.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A template as written. Locations are referred to by their position. */
public record Template(
    Place place,
    String name,
    List<Item.Parameter> parameters,
    List<Item> declarations,
    List<Template.Location> locations,
    int initial,
    List<Template.Edge> edges)
    implements Item {
  /** Expressions separated by commas, and their text on one line. */
  public record Label(String text, List<Expression> expressions) {
    static final Label NONE = new Label("", List.of());
  }

  /** A location. One that its author left unnamed has a name made from its id. */
  public record Location(
      Place place,
      String name,
      Label invariant,
      boolean urgent,
      boolean committed,
      boolean accepting) {}

  /** The select label. */
  public record Selection(String text, List<Binder> binders) {
    static final Selection NONE = new Selection("", List.of());
  }

  /** The synchronisation label. */
  public record Synchronisation(String text, Expression channel, boolean sends) {}

  /** An edge. */
  public record Edge(
      Place place,
      int source,
      int target,
      Selection selection,
      Label guard,
      @Nullable Synchronisation synchronisation,
      Label update) {
    /** The labels that the edge has, in UPPAAL's order. */
    public List<String> labels() {
      List<String> labels =
          new ArrayList<>(
              List.of(
                  selection.text(),
                  guard.text(),
                  synchronisation == null ? "" : synchronisation.text(),
                  update.text()));
      labels.removeAll(List.of(""));
      return labels;
    }
  }
}
