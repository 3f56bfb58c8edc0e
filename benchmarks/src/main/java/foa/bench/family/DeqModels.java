package foa.bench.family;

/** Automata in DEQ's format. Each fills its registers upwards or, {@code mirrored}, downwards. */
final class DeqModels {
  private final int size;
  private final boolean mirrored;
  private final StringBuilder transitions = new StringBuilder();

  private DeqModels(int size, boolean mirrored) {
    this.size = size;
    this.mirrored = mirrored;
  }

  /** A stack of distinct values. */
  static String stack(int size, boolean mirrored) {
    DeqModels model = new DeqModels(size, mirrored);
    for (int filled = 1; filled <= size; filled++) {
      model.add(filled - 1, "push", "LFresh", model.register(filled), filled);
      model.add(filled, "pop", "Read", model.register(filled), filled - 1);
    }
    return model.text();
  }

  /** Fills all registers; then each tag reads any of them, or puts a new value into its own. */
  static String cpt(int size, boolean mirrored) {
    DeqModels model = new DeqModels(size, mirrored);
    for (int filled = 0; filled < size; filled++) {
      model.add(filled, "populate", "LFresh", model.register(filled + 1), filled + 1);
      model.readAny(filled, "populate");
    }
    for (int i = 1; i <= size; i++) {
      int register = model.register(i);
      model.add(size, "t" + register, "LFresh", register, size);
      model.readAny(size, "t" + register);
    }
    return model.text();
  }

  private void readAny(int filled, String tag) {
    for (int i = 1; i <= filled; i++) {
      add(filled, tag, "Read", register(i), filled);
    }
  }

  /** The register that is filled in this turn. */
  private int register(int turn) {
    return mirrored ? size + 1 - turn : turn;
  }

  private void add(int from, String tag, String operation, int register, int to) {
    transitions.append(
        ("    <transition><from>q%d</from><input>%s</input><op>%s</op><register>%d</register>"
                + "<to>q%d</to></transition>\n")
            .formatted(from, tag, operation, register, to));
  }

  /** State i has i registers filled. */
  private String text() {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\"?>\n<dra>\n  <states>\n");
    for (int filled = 0; filled <= size; filled++) {
      xml.append("    <state><id>q" + filled + "</id><available-registers>");
      int lowest = mirrored ? size + 1 - filled : 1;
      for (int i = 0; i < filled; i++) {
        xml.append("<register>").append(lowest + i).append("</register>");
      }
      xml.append("</available-registers></state>\n");
    }
    return xml
        + "  </states>\n  <initial-state>q0</initial-state>\n  <transitions>\n"
        + transitions
        + "  </transitions>\n</dra>\n";
  }
}
