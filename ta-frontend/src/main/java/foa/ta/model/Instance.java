package foa.ta.model;

import foa.ta.code.Machine;
import foa.ta.syntax.Template;
import java.util.List;

/** A process: a template with its parameters bound. The cell at the address holds its location. */
public record Instance(
    String name, Template template, int address, List<Location> locations, int priority) {
  public Location location(Machine machine) {
    return locations.get(machine.get(address));
  }
}
