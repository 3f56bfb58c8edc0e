package foa.pa.program.view;

import foa.core.formula.Terms;
import foa.core.formula.Variable;
import foa.core.question.Answer;
import foa.core.question.TextWord;
import foa.core.question.Trace;
import foa.pa.program.model.Instruction;
import foa.pa.program.model.Interpreter;
import foa.pa.program.model.Node;
import foa.pa.program.model.Program;
import foa.pa.program.model.Routine;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A run as users read it: one entry for what a thread does on a line without interruption. */
public final class Schedule {
  private static final class Entry {
    final int thread;
    final int line;
    final Set<Integer> nodes = new HashSet<>();
    final Set<String> remarks = new LinkedHashSet<>();
    final Map<String, String> changes = new LinkedHashMap<>();
    boolean shown;
    boolean fails;

    Entry(int thread, int line) {
      this.thread = thread;
      this.line = line;
    }
  }

  private final Program program;
  private final Interpreter machine;
  private final List<Entry> entries = new ArrayList<>(List.of(new Entry(0, 0)));
  private String conclusion = "";

  Schedule(Program program, Interpreter machine) {
    this.program = program;
    this.machine = machine;
  }

  private Entry current() {
    return entries.get(entries.size() - 1);
  }

  /** Notes what a thread's next instruction reads. */
  void before(int thread) {
    Routine routine = machine.routine(thread);
    Node node = routine.nodes().get(machine.node(thread));
    if (node.line() == 0) {
      return;
    }
    if (current().thread != thread
        || current().line != node.line()
        || !current().nodes.add(machine.node(thread))) {
      entries.add(new Entry(thread, node.line()));
      current().nodes.add(machine.node(thread));
    }
    Instruction instruction = node.instruction();
    if (instruction instanceof Instruction.Assign) {
      for (Variable read : instruction.reads()) {
        if (program.globals().containsKey(read) && instruction.reads().size() == 1) {
          current().remarks.add("reads " + name(thread, read) + " = " + value(thread, read));
        }
      }
    } else if (instruction instanceof Instruction.Join join) {
      current().remarks.add("joins " + lane(Integer.parseInt(value(thread, join.handle()))));
    }
    current().shown |= instruction instanceof Instruction.Branch;
  }

  /** Notes what the instruction at a node has set; a chosen value counts only if it mattered. */
  void after(int thread, int node, boolean choiceMatters) {
    Node taken = machine.routine(thread).nodes().get(node);
    Instruction instruction = taken.instruction();
    Variable parameter = machine.routine(thread).parameter();
    if (instruction instanceof Instruction.Create) {
      current().remarks.add("starts " + lane(machine.threads() - 1));
    } else if (instruction.reads().contains(parameter)
        && machine.value(thread, parameter).equals(Terms.ZERO)) {
      // Most threads get NULL, which is not worth a line.
      return;
    } else if (taken.line() > 0
        && (choiceMatters || !(instruction instanceof Instruction.Choose))) {
      for (Variable written : instruction.writes()) {
        if (program.names().containsKey(written)) {
          current().changes.put(name(thread, written), value(thread, written));
          if (machine.value(thread, program.ranges().getOrDefault(written, Terms.TRUE)).isFalse()) {
            current()
                .remarks
                .add(name(thread, written) + " leaves the range of its type, and does not wrap");
          }
        } else if (instruction instanceof Instruction.Choose) {
          current().remarks.add("chooses " + value(thread, written));
        }
      }
    }
  }

  void fail(int thread, String reason) {
    current().fails = true;
    current().remarks.add(reason);
    conclusion =
        "In thread %s, %s at %s:%s."
            .formatted(lane(thread), reason, program.source().name(), current().line);
  }

  private String lane(int thread) {
    return thread == 0 ? "main" : machine.routine(thread).name() + "#" + thread;
  }

  private String name(int thread, Variable variable) {
    String name = program.names().getOrDefault(variable, variable.name());
    if (program.globals().containsKey(variable)) {
      return name;
    }
    return lane(machine.routine(thread).locals().contains(variable) ? thread : 0) + "." + name;
  }

  private String value(int thread, Variable variable) {
    return TextWord.text(machine.value(thread, variable));
  }

  /** Adds the schedule to an answer: as a trace, as a word, and under the key {@code schedule}. */
  public Answer addTo(Answer answer) {
    List<Trace.Step> steps = new ArrayList<>();
    List<TextWord.Entry> letters = new ArrayList<>();
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.shown || !entry.changes.isEmpty() || !entry.remarks.isEmpty()) {
        String statement = program.statement(entry.line);
        String label =
            statement
                + (entry.remarks.isEmpty() ? "" : "  [" + String.join(", ", entry.remarks) + "]");
        Trace.Move move = new Trace.Move(entry.thread, "", "", label, entry.line, entry.fails);
        steps.add(
            new Trace.Step("", Trace.Role.EVENT, null, List.of(move), entry.changes, Map.of()));
        letters.add(new TextWord.Entry("line" + entry.line, List.of(String.valueOf(entry.thread))));
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("thread", lane(entry.thread));
        row.put("line", entry.line);
        row.put("statement", statement);
        row.put("changes", entry.changes);
        rows.add(row);
      }
    }
    Map<String, String> start = new LinkedHashMap<>();
    program.globals().forEach((global, value) -> start.put(name(0, global), TextWord.text(value)));
    List<String> lanes = IntStream.range(0, machine.threads()).mapToObj(this::lane).toList();
    return answer
        .withWord(new TextWord(letters, Map.of()))
        .withTrace(
            new Trace(
                Trace.Kind.SCHEDULE,
                lanes,
                start,
                steps,
                List.of(conclusion),
                program.source().text().lines().toList()))
        .withDetail("threads", machine.threads() - 1)
        .withDetail("schedule", rows);
  }
}
