package foa.bench.family;

/** Inclusion in a specification that has to guess, and so keeps up to n clock values at once. */
final class Heartbeat {
  private Heartbeat() {}

  /** Beats every 1 to 2 time units, and stops once it has done so for {@code span}. */
  static Network sender(int span) {
    Network network = new Network();
    Network.Template sender = network.process("Sender", "gap", "total");
    sender.edge("off", "on", "beat!", "", "gap=0", "total=0");
    sender.edge("on", "on", "beat!", "gap>=1", "gap=0");
    sender.edge("on", "done", "stop!", "total>=" + span);
    sender.invariants.put("on", "gap<=2");
    sender.marks.put("done", Network.Mark.ACCEPTING);
    return network;
  }

  /** Some beat lies between {@code span} and {@code span + 2} before the stop. */
  static Network specification(int span) {
    Network network = new Network();
    Network.Template guess = network.process("Guess", "age");
    guess.edge("before", "before", "beat!", "");
    guess.edge("before", "after", "beat!", "", "age=0");
    guess.edge("after", "after", "beat!", "");
    guess.edge("after", "done", "stop!", "age>=" + span + " && age<=" + (span + 2));
    guess.marks.put("done", Network.Mark.ACCEPTING);
    return network;
  }
}
