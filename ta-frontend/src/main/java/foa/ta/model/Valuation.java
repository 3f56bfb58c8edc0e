package foa.ta.model;

import foa.ta.code.Machine;
import foa.ta.code.Memory;
import foa.ta.code.Storage;
import foa.ta.code.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Names the cells of a discrete state, and shows their values as users know them. */
public final class Valuation {
  private final Memory memory;
  private final Map<Integer, Instance> processes = new HashMap<>();
  private final int[] addresses;

  public Valuation(Network network) {
    memory = network.memory();
    network.processes().forEach(process -> processes.put(process.address(), process));
    IntStream variables =
        memory.storages().stream()
            .filter(
                storage ->
                    storage.kind() == Storage.Kind.STATE
                        && !processes.containsKey(storage.address()))
            .flatMapToInt(
                storage ->
                    IntStream.range(storage.address(), storage.address() + storage.type().size()))
            .filter(address -> memory.type(address).isData());
    addresses =
        IntStream.concat(network.processes().stream().mapToInt(Instance::address), variables)
            .toArray();
  }

  /** The number of cells: first the processes, then the variables. */
  public int size() {
    return addresses.length;
  }

  public String name(int cell) {
    return memory.cellName(addresses[cell]);
  }

  /** The content of each cell. */
  public int[] read(Machine machine) {
    return Arrays.stream(addresses).map(machine::get).toArray();
  }

  /** A location's name, a number or a truth value. */
  public String show(int cell, int value) {
    Instance process = processes.get(addresses[cell]);
    return process != null
        ? process.locations().get(value).syntax().name()
        : ((Type.Range) memory.type(addresses[cell])).show(value);
  }

  /** A text that differs from state to state. It leaves out variables at their initial value. */
  public String describe(Machine machine) {
    StringJoiner text = new StringJoiner(" ");
    for (int cell = 0; cell < addresses.length; cell++) {
      int value = machine.get(addresses[cell]);
      if (cell < processes.size()) {
        text.add(name(cell) + "." + show(cell, value));
      } else if (value != memory.initial(addresses[cell])) {
        text.add(name(cell) + "=" + show(cell, value));
      }
    }
    return text.toString();
  }
}
