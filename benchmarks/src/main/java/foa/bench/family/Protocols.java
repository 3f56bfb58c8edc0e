package foa.bench.family;

/** The classic benchmarks of timed automata, with their customary constants. */
final class Protocols {
  private Protocols() {}

  /** Fischer's mutual exclusion: the first two processes are never critical together. */
  static Network fischer(int size) {
    Network network = new Network();
    network.variables.add(new Network.Variable("turn", 0, 0, size));
    for (int i = 1; i <= size; i++) {
      String x = "x" + i;
      Network.Template process = network.process("P" + i, x);
      process.edge("idle", "request", "", "turn==0", x + "=0");
      process.edge("request", "wait", "", x + "<=10", x + "=0", "turn=" + i);
      process.edge("wait", "request", "", "turn==0", x + "=0");
      process.edge("wait", "critical", "", x + ">10 && turn==" + i);
      process.edge("critical", "idle", "", "", "turn=0");
      process.invariants.put("request", x + "<=10");
      excludeFirstTwo(process, i, "critical");
    }
    return network;
  }

  /** CSMA/CD with a delay of 26 and frames of 808: the first station never sends on an idle bus. */
  static Network csmacd(int size) {
    Network network = new Network();
    network.variables.add(new Network.Variable("next", 0, 1, size + 1));
    Network.Template bus = network.process("Bus", "y");
    for (int i = 1; i <= size; i++) {
      bus.edge("idle", "active", "start" + i + "?", "", "y=0");
      bus.edge("active", "collision", "start" + i + "?", "y<26", "y=0");
      bus.edge("active", "active", "busy" + i + "!", "y>=26");
      bus.edge("active", "idle", "finish" + i + "?", "", "y=0");
      bus.edge("jam", "jam", "jam" + i + "!", "next==" + i, "next=next+1");
      station(network.process("S" + i, "x" + i), i);
    }
    bus.edge("collision", "jam", "", "y<26", "next=1");
    bus.edge("jam", "idle", "", "y<26 && next==" + (size + 1), "y=0", "next=1");
    bus.invariants.put("collision", "y<26");
    bus.marks.put("jam", Network.Mark.COMMITTED);
    bus.marks.put("idle", Network.Mark.EXCLUDED);
    network.processes.get(1).marks.put("send", Network.Mark.EXCLUDED);
    return network;
  }

  private static void station(Network.Template station, int i) {
    String x = "x" + i;
    String reset = x + "=0";
    String start = "start" + i + "!";
    String busy = "busy" + i + "?";
    String jam = "jam" + i + "?";
    station.edge("wait", "send", start, "", reset);
    station.edge("wait", "retry", busy, "", reset);
    station.edge("wait", "wait", jam, "", reset);
    station.edge("wait", "retry", jam, "", reset);
    station.edge("send", "wait", "finish" + i + "!", x + "==808", reset);
    station.edge("send", "retry", jam, x + "<26", reset);
    station.edge("retry", "send", start, x + "<52", reset);
    station.edge("retry", "retry", busy, x + "<52", reset);
    station.edge("retry", "retry", jam, x + "<52", reset);
    station.invariants.put("send", x + "<=808");
    station.invariants.put("retry", x + "<52");
  }

  /** FDDI's token ring: the first two stations never send asynchronous frames together. */
  static Network fddi(int size) {
    Network network = new Network();
    Network.Template ring = network.process("Ring", "t");
    for (int i = 1; i <= size; i++) {
      ring.edge("to" + i, "at" + i, "token" + i + "!", "t==0");
      ring.edge("at" + i, "to" + (i % size + 1), "release" + i + "?", "", "t=0");
      ring.invariants.put("to" + i, "t<=0");
      Network.Template station = network.process("S" + i, "x" + i, "even" + i, "odd" + i);
      round(station, i, 50 * size, "even", "odd");
      round(station, i, 50 * size, "odd", "even");
      excludeFirstTwo(station, i, "even_async");
    }
    return network;
  }

  /** Two clocks take turns to measure the rotation of the token. */
  private static void round(
      Network.Template station, int i, int rotation, String now, String then) {
    String x = "x" + i;
    String token = "token" + i + "?";
    String release = "release" + i + "!";
    String[] resets = {x + "=0", then + i + "=0"};
    station.edge(now + "_idle", now + "_late", token, x + ">=" + rotation, resets);
    station.edge(now + "_idle", now + "_early", token, x + "<" + rotation, resets);
    station.edge(now + "_late", then + "_idle", release, x + "==20");
    station.edge(now + "_early", now + "_async", "", x + "==20");
    station.edge(now + "_async", then + "_idle", release, "");
    station.invariants.put(now + "_late", x + "<=20");
    station.invariants.put(now + "_early", x + "<=20");
    station.invariants.put(now + "_async", now + i + "<=" + (rotation + 20));
  }

  /** A gate that queues trains before a bridge: the first two never cross together. */
  static Network trainGate(int size) {
    Network network = new Network();
    network.variables.add(new Network.Variable("queue", size, 1, size));
    network.variables.add(new Network.Variable("head", 0, 0, size - 1));
    network.variables.add(new Network.Variable("waiting", 0, 0, size));
    Network.Template gate = network.process("Gate");
    for (int i = 1; i <= size; i++) {
      String first = "waiting>0 && queue[head]==" + i;
      String last = "waiting>0 && queue[(head+waiting-1)%" + size + "]==" + i;
      String[] enqueue = {"queue[(head+waiting)%" + size + "]=" + i, "waiting=waiting+1"};
      gate.edge("free", "taken", "go" + i + "!", first);
      gate.edge("free", "taken", "approach" + i + "?", "waiting==0", enqueue);
      gate.edge("taken", "stopping", "approach" + i + "?", "", enqueue);
      gate.edge(
          "taken", "free", "leave" + i + "?", first, "head=(head+1)%" + size, "waiting=waiting-1");
      gate.edge("stopping", "taken", "stop" + i + "!", last);
      train(network.process("T" + i, "x" + i), i);
    }
    gate.marks.put("stopping", Network.Mark.COMMITTED);
    return network;
  }

  private static void train(Network.Template train, int i) {
    String x = "x" + i;
    train.edge("far", "near", "approach" + i + "!", "", x + "=0");
    train.edge("near", "cross", "", x + ">=10", x + "=0");
    train.edge("near", "stopped", "stop" + i + "?", x + "<=10");
    train.edge("stopped", "starting", "go" + i + "?", "", x + "=0");
    train.edge("starting", "cross", "", x + ">=7", x + "=0");
    train.edge("cross", "far", "leave" + i + "!", x + ">=3");
    train.invariants.put("near", x + "<=20");
    train.invariants.put("starting", x + "<=15");
    train.invariants.put("cross", x + "<=5");
    excludeFirstTwo(train, i, "cross");
  }

  private static void excludeFirstTwo(Network.Template process, int number, String location) {
    if (number <= 2) {
      process.marks.put(location, Network.Mark.EXCLUDED);
    }
  }
}
