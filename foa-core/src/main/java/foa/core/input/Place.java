package foa.core.input;

/** A position in a file; lines and columns count from 1. */
public record Place(SourceFile file, int line, int column) {
  private static final int WINDOW = 60;

  /** An error here, to be thrown. */
  public InputException error(String what) {
    String text = file.line(line).replace('\t', ' ');
    int at = Math.max(0, Math.min(column - 1, text.length()));
    int from = Math.max(0, at - WINDOW);
    String shown =
        text.substring(from, Math.min(text.length(), at + WINDOW)).replaceAll("\\p{Cntrl}", "?");
    return new InputException(
        this + ": " + what, shown.isBlank() ? "" : shown + "\n" + " ".repeat(at - from) + "^");
  }

  /** The place of a position in a text that starts here. */
  public Place plus(int innerLine, int innerColumn) {
    return new Place(
        file, line + innerLine - 1, innerLine == 1 ? column + innerColumn - 1 : innerColumn);
  }

  @Override
  public String toString() {
    return file.name() + ":" + line + ":" + column;
  }
}
