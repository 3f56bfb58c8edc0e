package foa.ta.model;

import java.util.Arrays;
import java.util.List;

/** Which uses of channels have the environment as their partner. */
final class Partners {
  private static final int NOBODY = -1;
  private static final int SEVERAL = -2;

  private final boolean closed;
  private final int[] senders;
  private final int[] receivers;
  private boolean openReceivers;

  Partners(Network network, boolean closed) {
    this.closed = closed;
    senders = new int[network.memory().channelCount()];
    Arrays.fill(senders, NOBODY);
    receivers = senders.clone();
    List<Edge> edges = closed ? List.of() : network.edges();
    for (Edge edge : edges) {
      int[] users = edge.sends() ? senders : receivers;
      for (int channel : edge.channels()) {
        users[channel] =
            users[channel] == NOBODY || users[channel] == edge.process() ? edge.process() : SEVERAL;
      }
    }
    for (Edge edge : edges) {
      openReceivers = openReceivers || (edge.receives() && mayBeOpen(edge));
    }
  }

  /** Whether no other process has an edge on this channel in the opposite direction. */
  boolean isOpen(Edge edge, int channel) {
    int opposite = (edge.sends() ? receivers : senders)[channel];
    return !closed && (opposite == NOBODY || opposite == edge.process());
  }

  boolean mayBeOpen(Edge edge) {
    List<Integer> channels = edge.channels();
    for (int i = 0; !closed && i < channels.size(); i++) {
      if (isOpen(edge, channels.get(i))) {
        return true;
      }
    }
    return false;
  }

  boolean hasOpenReceivers() {
    return openReceivers;
  }
}
