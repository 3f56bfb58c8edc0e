package foa.bench.family;

import foa.bench.task.Task;
import foa.bench.task.Tool;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The scaling families. The property holds in each, so a tool cannot stop early. */
public enum Family {
  FISCHER("processes", "4,6,8,9,10"),
  CSMACD("stations", "4,6,8,9,10"),
  FDDI("stations", "5,10,15,20"),
  TRAIN_GATE("trains", "2,3,4,5"),
  HEARTBEAT("time units", "4,8,16,32"),
  STACK("registers", "50,100,200,400,800"),
  CPT("registers", "10,30,50,80"),
  RALIB_STACK("registers", "20,50,100"),
  QUEUE("registers", "4,6,8,10"),
  COUNTING("threads", "5,10,20,30"),
  TICKET("threads", "2,3,4");

  private final String unit;
  private final String sizes;

  Family(String unit, String sizes) {
    this.unit = unit;
    this.sizes = sizes;
  }

  /** The family that the command line calls so. */
  public static Optional<Family> named(String name) {
    return Stream.of(values()).filter(family -> family.title().equals(name)).findFirst();
  }

  public String title() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What the size counts. */
  public String unit() {
    return unit;
  }

  /** The sizes that a suite runs unless told otherwise. */
  public List<String> sizes() {
    return List.of(sizes.split(","));
  }

  /** Generates the question of a size, which is at least 2. */
  public Task task(int size) {

    String stem = title() + "-" + size;
    return switch (this) {
      case FISCHER -> exclusion(stem, Protocols.fischer(size));
      case CSMACD -> exclusion(stem, Protocols.csmacd(size));
      case FDDI -> exclusion(stem, Protocols.fddi(size));
      case TRAIN_GATE -> exclusion(stem, Protocols.trainGate(size));
      case HEARTBEAT ->
          pair(
              stem,
              "include",
              UppaalWriter.write(Heartbeat.sender(size)),
              UppaalWriter.write(Heartbeat.specification(size)),
              null);
      case STACK ->
          pair(stem, "equiv", DeqModels.stack(size, false), DeqModels.stack(size, true), Tool.DEQ);
      case CPT ->
          pair(stem, "equiv", DeqModels.cpt(size, false), DeqModels.cpt(size, true), Tool.DEQ);
      case RALIB_STACK ->
          pair(
              stem,
              "equiv",
              RalibModels.stack(size, false),
              RalibModels.stack(size, true),
              Tool.RALIB);
      case QUEUE ->
          pair(
              stem,
              "equiv",
              RalibModels.shiftingQueue(size),
              RalibModels.ringQueue(size),
              Tool.RALIB);
      case COUNTING -> program(stem, Programs.counting(size));
      case TICKET -> program(stem, Programs.ticket(size));
    };
  }

  private static Task exclusion(String stem, Network network) {
    return new Task(
        Map.of(
            stem + ".xml",
            UppaalWriter.write(network),
            stem + ".tck",
            TcheckerWriter.write(network)),
        Map.of(
            Tool.FOA, List.of("verify", stem + ".xml"),
            Tool.TCHECKER,
                List.of("-a", "covreach", "-l", TcheckerWriter.labels(network), stem + ".tck")),
        true);
  }

  private static Task pair(
      String stem, String command, String left, String right, @Nullable Tool peer) {
    String first = stem + "-left.xml";
    String second = stem + "-right.xml";
    Map<Tool, List<String>> arguments = new EnumMap<>(Tool.class);
    arguments.put(Tool.FOA, List.of(command, first, second));
    if (peer != null) {
      arguments.put(peer, List.of(first, second));
    }
    return new Task(Map.of(first, left, second, right), arguments, true);
  }

  private static Task program(String stem, String source) {
    return new Task(
        Map.of(stem + ".c", source), Map.of(Tool.FOA, List.of("verify", stem + ".c")), true);
  }
}
