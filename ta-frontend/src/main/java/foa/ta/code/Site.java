package foa.ta.code;

import foa.core.input.Place;

/** Where code can fail; the context is a phrase such as " in a guard of template P". */
public record Site(Place place, String context) {
  public ModelError error(String what) {
    return new ModelError(this, what);
  }

  public ModelError outOfRange(String subject, Type.Range range) {
    return error(subject + " is outside the range [" + range.low() + ", " + range.high() + "]");
  }
}
