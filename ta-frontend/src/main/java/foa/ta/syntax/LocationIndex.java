package foa.ta.syntax;

import foa.core.input.Place;
import java.util.HashMap;
import java.util.Map;

/** The positions of a template's locations, by name or by id. */
final class LocationIndex {
  private final String template;
  private final Map<String, Integer> positions = new HashMap<>();

  LocationIndex(String template) {
    this.template = template;
  }

  void add(String key, Place place) {
    if (positions.putIfAbsent(key, positions.size()) != null) {
      throw place.error("the location '" + key + "' is declared twice in template " + template);
    }
  }

  boolean has(String key) {
    return positions.containsKey(key);
  }

  int find(String key, Place place) {
    Integer position = positions.get(key);
    if (position == null) {
      throw place.error("unknown location '" + key + "' in template " + template);
    }
    return position;
  }
}
