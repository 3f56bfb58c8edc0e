package foa.ta.code;

import foa.core.input.InputException;
import foa.core.input.Place;

/** What aborts a run of the model: a value out of range, a bad index, a division by zero. */
public final class ModelError extends RuntimeException {
  private final Site site;
  private final String what;

  ModelError(Site site, String what) {
    super(what, null, false, false);
    this.site = site;
    this.what = what;
  }

  public Place place() {
    return site.place();
  }

  /** What went wrong, and in which label. */
  public String description() {
    return what + site.context();
  }

  /** The same as a located message. */
  public InputException located() {
    return site.place().error(description());
  }
}
