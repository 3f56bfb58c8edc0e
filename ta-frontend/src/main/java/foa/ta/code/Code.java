package foa.ta.code;

import java.util.List;

/** A compiled expression or statement. */
public interface Code {
  Code ZERO = new Constant(0);

  /** Gives the value, or throws a {@link ModelError}. */
  int run(Machine machine);

  /** A value that is known when compiling. */
  record Constant(int value) implements Code {
    @Override
    public int run(Machine machine) {
      return value;
    }
  }

  /** Runs all parts in order and gives the last one's value. */
  static Code sequence(List<Code> parts) {
    if (parts.size() <= 1) {
      return parts.isEmpty() ? ZERO : parts.get(0);
    }
    Code[] all = parts.toArray(new Code[0]);
    return machine -> {
      int last = 0;
      for (Code part : all) {
        last = part.run(machine);
      }
      return last;
    };
  }
}
