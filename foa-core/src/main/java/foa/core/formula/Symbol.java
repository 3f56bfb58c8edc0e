package foa.core.formula;

import java.util.List;

/** What a formula knows of a predicate. Two symbols are the same only if they are one object. */
public interface Symbol {
  String name();

  /** The sorts of the arguments. */
  List<Sort> sorts();
}
