package foa.ta.model;

import foa.ta.clock.Constraint;
import java.util.List;

/**
 * An edge whose guard can hold in some state, with a value for each select.
 *
 * @param channel the channel that it uses there, or {@link Transition#NO_CHANNEL}
 */
public record Offer(Edge edge, List<Integer> selected, Constraint guard, int channel) {}
