package foa.ta.model;

import foa.ta.clock.Constraint;
import foa.ta.code.Machine;
import foa.ta.code.ModelError;
import foa.ta.code.Storage;
import foa.ta.code.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The edges that are enabled in the loaded state. A receiver's guard is evaluated only once
 * something could synchronise with it.
 */
final class Offers {
  /** The offers of one edge, and the errors met in finding them. */
  record Found(List<Offer> offers, List<Machine.Fault> faults) {
    static final Found NONE = new Found(List.of(), List.of());
  }

  private final Network network;
  private final Machine machine;
  private @Nullable List<Edge> receivers;
  private @Nullable Found[] received = new Found[0];
  private int[] onlyChannels = new int[0];

  Offers(Network network, Machine machine) {
    this.network = network;
    this.machine = machine;
  }

  /** The receiving edges of all processes, in the order of the system line. */
  List<Edge> receivers() {
    if (receivers == null) {
      receivers = new ArrayList<>(4 * network.processes().size());
      for (Instance process : network.processes()) {
        for (Edge edge : process.location(machine).edges()) {
          if (edge.receives()) {
            receivers.add(edge);
          }
        }
      }
      received = new Found[receivers.size()];
      onlyChannels = new int[receivers.size()];
      for (int position = 0; position < onlyChannels.length; position++) {
        List<Integer> channels = receivers.get(position).channels();
        onlyChannels[position] = channels.size() == 1 ? channels.get(0) : Transition.NO_CHANNEL;
      }
    }
    return receivers;
  }

  /** What the receiving edge at this position offers. */
  Found received(int position) {
    Found found = received[position];
    if (found == null) {
      found = of(receivers().get(position));
      received[position] = found;
    }
    return found;
  }

  /**
   * The other processes' offers to receive on a channel, in order.
   *
   * @param faults gets the errors in the guards of edges that could use the channel
   */
  List<Offer> listeners(int channel, int sender, List<Machine.Fault> faults) {
    List<Offer> listeners = new ArrayList<>();
    List<Edge> edges = receivers();
    for (int position = 0; position < edges.size(); position++) {
      if (mayReceive(position, channel) && edges.get(position).process() != sender) {
        Found found = received(position);
        if (!found.faults().isEmpty()) {
          faults.addAll(found.faults());
        }
        for (int i = 0; i < found.offers().size(); i++) {
          Offer offer = found.offers().get(i);
          if (offer.channel() == channel) {
            listeners.add(offer);
          }
        }
      }
    }
    return listeners;
  }

  private boolean mayReceive(int position, int channel) {
    int only = onlyChannels[position];
    return only == channel
        || (only == Transition.NO_CHANNEL && receivers().get(position).canUse(channel));
  }

  Found of(Edge edge) {
    if (edge.selects().isEmpty()) {
      return withSelected(edge);
    }
    List<Offer> offers = new ArrayList<>();
    List<Machine.Fault> faults = new ArrayList<>();
    for (Storage select : edge.selects()) {
      machine.load(select.address(), ((Type.Range) select.type()).low());
    }
    do {
      machine.tick();
      Found found = withSelected(edge);
      offers.addAll(found.offers());
      faults.addAll(found.faults());
    } while (selectNext(edge));
    return new Found(offers, faults);
  }

  private Found withSelected(Edge edge) {
    Constraint guard = edge.guard().evaluate(machine);
    List<Machine.Fault> faults = machine.takeFaults();
    if (guard.isFalse()) {
      return faults.isEmpty() ? Found.NONE : new Found(List.of(), faults);
    }
    try {
      Edge.Synchronisation use = edge.synchronisation();
      int channel = use == null ? Transition.NO_CHANNEL : use.channel().number().run(machine);
      return new Found(List.of(new Offer(edge, selected(edge), guard, channel)), faults);
    } catch (ModelError error) {
      List<Machine.Fault> more = new ArrayList<>(faults);
      more.add(new Machine.Fault(error, guard));
      return new Found(List.of(), more);
    }
  }

  private List<Integer> selected(Edge edge) {
    if (edge.selects().isEmpty()) {
      return List.of();
    }
    Integer[] values = new Integer[edge.selects().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = machine.get(edge.selects().get(i).address());
    }
    return List.of(values);
  }

  private boolean selectNext(Edge edge) {
    for (int i = edge.selects().size() - 1; i >= 0; i--) {
      Storage select = edge.selects().get(i);
      Type.Range range = (Type.Range) select.type();
      int value = machine.get(select.address());
      machine.load(select.address(), value < range.high() ? value + 1 : range.low());
      if (value < range.high()) {
        return true;
      }
    }
    return false;
  }
}
