package foa.core.proof;

import foa.core.budget.Budget;
import foa.core.input.InputException;
import foa.core.question.Checker;
import foa.core.smtlib.SExpressionReader;
import foa.core.solver.Solver;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/** A stored proof. Nothing in it is trusted: {@link #check} derives each obligation afresh. */
public final class ProofFile {
  /** Opens the text, from its start, as often as asked. */
  public interface Source {
    Reader open() throws IOException;
  }

  private record Section(long line, List<String> claims) {}

  private final String name;
  private final Source source;
  private final Budget budget;
  private final Map<String, Section> sections = new LinkedHashMap<>();

  /** Reads the table of contents. Messages call the file {@code name}. */
  public ProofFile(String name, Source source, Budget budget) {
    this.name = name;
    this.source = source;
    this.budget = budget;
    try (BufferedReader in = new BufferedReader(source.open())) {
      checkVersion(in);
      List<String> claims = new ArrayList<>();
      long number = 2;
      for (String line = in.readLine(); line != null; line = in.readLine(), number++) {
        budget.check();
        String comment = line.startsWith(";") ? line.substring(1) : "";
        String section = Script.marked(comment, Script.SECTION);
        String claim = Script.marked(comment, Script.CLAIM);
        if (section != null) {
          claims = new ArrayList<>();
          sections.put(section, new Section(number, claims));
        } else if (claim != null) {
          claims.add(claim);
        }
      }
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  private void checkVersion(BufferedReader in) throws IOException {
    char[] start = new char[Script.HEADER.length()];
    in.mark(1);
    if (in.read() != '\uFEFF') {
      in.reset();
    }
    if (in.read(start) < 0 || !Script.HEADER.equals(new String(start))) {
      throw new InputException(
          name
              + ":1:1: this is no proof of foa; one starts with '"
              + Script.HEADER
              + Script.VERSION
              + "'");
    }
    if (!Objects.requireNonNullElse(in.readLine(), "")
        .strip()
        .equals(Integer.toString(Script.VERSION))) {
      throw new InputException(
          name
              + ":1:"
              + (start.length + 1)
              + ": this version of foa reads proofs of format "
              + Script.VERSION
              + " only");
    }
  }

  private InputException unreadable(IOException failure) {
    return new InputException(
        name
            + (failure instanceof NoSuchFileException
                ? ": no such file"
                : ": cannot be read: " + failure.getMessage()));
  }

  /** The names of the problems that the file claims to settle. */
  public List<String> sections() {
    return List.copyOf(sections.keySet());
  }

  /** The texts stored with a problem, if there is a section of that name. */
  public List<String> claims(String problem) {
    Section section = sections.get(problem);
    return section == null ? List.of() : List.copyOf(section.claims());
  }

  /**
   * Checks the section of a problem, and throws an {@link InputException} if it does not hold.
   *
   * @return the number of clauses, or nothing if there is no such section
   */
  public OptionalInt check(Checker.Problem problem) {
    Section section = sections.get(problem.name());
    if (section == null) {
      return OptionalInt.empty();
    }
    try (BufferedReader in = new BufferedReader(source.open());
        Solver solver = Solver.open(budget)) {
      for (long line = 0; line < section.line() && in.readLine() != null; line++) {
        budget.check();
      }
      SExpressionReader reader =
          new SExpressionReader(name, new AfterBlankLines(section.line(), in), budget);
      return OptionalInt.of(
          new SectionReader(problem.automaton(), solver, budget)
              .check(reader, problem.lemmas().get()));
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  /** Puts empty lines in place of those that were skipped, so that messages count right. */
  private static final class AfterBlankLines extends java.io.FilterReader {
    private long blank;

    AfterBlankLines(long blank, Reader in) {
      super(in);
      this.blank = blank;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (blank == 0) {
        return in.read(buffer, offset, length);
      }
      int count = (int) Math.min(blank, length);
      Arrays.fill(buffer, offset, offset + count, '\n');
      blank -= count;
      return count;
    }
  }
}
