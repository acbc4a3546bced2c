package dev.fixturegen.rest.internal.expression;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fixturegen.rest.internal.json.FeatureException;

/** All that an expression can reach. */
public interface Lookups {
  JsonNode variable(String name);

  /** The item, or a {@link NoSuchItem}. */
  JsonNode findOne(String collection, JsonNode key);

  int count(String collection);

  /** A collection lacks the item that was asked for. */
  final class NoSuchItem extends FeatureException {
    public NoSuchItem(String collection, String key) {
      super("$%s has no item %s.".formatted(collection, key));
    }
  }
}
