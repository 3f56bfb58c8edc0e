package foa.ta.model;

import foa.ta.code.Code;
import foa.ta.code.Condition;
import foa.ta.code.Interval;
import foa.ta.code.Memory;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * A checked and compiled model.
 *
 * @param channelPriorities the levels of listed channels; all others, and silent edges, have 0
 * @param clockValues covers the values that clocks are set to
 * @param mayFail false only if no model error can occur
 */
public record Network(
    Memory memory,
    List<Instance> processes,
    Map<Integer, Integer> channelPriorities,
    Code beforeUpdate,
    Code afterUpdate,
    Interval clockValues,
    boolean mayFail) {
  /** All edges of all processes. */
  public List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    for (Instance process : processes) {
      for (Location location : process.locations()) {
        edges.addAll(location.edges());
      }
    }
    return edges;
  }

  public boolean hasPriorities() {
    return !channelPriorities.isEmpty()
        || processes.stream().anyMatch(process -> process.priority() != 0);
  }

  /** The names of the channels that some edge can use, in the order of their declaration. */
  public Set<String> events() {
    BitSet used = new BitSet();
    for (Edge edge : edges()) {
      edge.channels().forEach(used::set);
    }
    Set<String> names = new LinkedHashSet<>();
    used.stream().forEach(channel -> names.add(memory.channelName(channel)));
    return names;
  }

  /** The channels without broadcast that some edge names and on which no two processes can meet. */
  public List<String> unpairedChannels() {
    Partners partners = new Partners(this, false);
    Set<Integer> named = new TreeSet<>();
    Set<Integer> paired = new HashSet<>();
    for (Edge edge : edges()) {
      for (int channel : edge.isBroadcast() ? List.<Integer>of() : edge.channels()) {
        if (!partners.isOpen(edge, channel)) {
          paired.add(channel);
        } else if (edge.channels().size() == 1) {
          named.add(channel);
        }
      }
    }
    named.removeAll(paired);
    return named.stream().map(memory::channelName).toList();
  }

  /** The condition that each process with accepting locations is in one. */
  public Condition marked() {
    List<Instance> marked =
        processes.stream()
            .filter(
                process -> process.locations().stream().anyMatch(each -> each.syntax().accepting()))
            .toList();
    if (marked.isEmpty()) {
      return Condition.Test.TRUE;
    }
    return new Condition.Test(
        machine -> {
          for (Instance process : marked) {
            if (!process.location(machine).syntax().accepting()) {
              return 0;
            }
          }
          return 1;
        },
        true);
  }
}
