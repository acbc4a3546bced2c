package dev.fixturegen.rest.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A service: its collections with their first state, and its operations.
 *
 * @param operations one for each example row
 */
public record Feature(String name, List<Dataset> datasets, List<Operation> operations) {
  /** Where the build leaves a feature, relative to {@code META-INF/fixturegen}. */
  public static String resource(String id) {
    return "rest/" + id + ".json";
  }

  /** The feature that the build left on the classpath. */
  public static Feature load(String id) {
    String name = "META-INF/fixturegen/" + resource(id);
    try (InputStream in =
        Thread.currentThread().getContextClassLoader().getResourceAsStream(name)) {
      if (in == null) {
        throw new FeatureException("The classpath has no " + name + ". Run mvn test-compile.");
      }
      return Json.convert(Json.parse(new String(in.readAllBytes(), UTF_8)), Feature.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One service for both features. Where both give an item's field, this one's wins. */
  public Feature and(Feature other) {
    Map<String, Dataset> all = new LinkedHashMap<>();
    Stream.concat(datasets.stream(), other.datasets.stream())
        .forEach(dataset -> all.merge(dataset.name(), dataset, Dataset::and));
    return new Feature(
        name + ", " + other.name,
        List.copyOf(all.values()),
        Stream.concat(operations.stream(), other.operations.stream()).toList());
  }

  /** This feature with another value in one field of a Background item. */
  public Feature with(String collection, String key, String field, JsonNode value) {
    Dataset old = dataset(collection);
    List<ObjectNode> rows =
        old.rows().stream()
            .map(
                row ->
                    Json.canonical(Json.key(row)).equals(key)
                        ? row.deepCopy().<ObjectNode>set(field, value)
                        : row)
            .toList();
    Dataset changed = new Dataset(old.name(), old.key(), old.fields(), rows);
    return new Feature(
        name,
        datasets.stream().map(dataset -> dataset.equals(old) ? changed : dataset).toList(),
        operations);
  }

  /** All who call, those who succeed in reading first. */
  public List<String> actors() {
    return operations.stream()
        .sorted(
            Comparator.comparing(Operation::refuses)
                .thenComparing(operation -> !operation.verb().equals("GET")))
        .map(Operation::actor)
        .distinct()
        .toList();
  }

  public Dataset dataset(String name) {
    return datasets.stream()
        .filter(dataset -> dataset.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new FeatureException("There is no collection $" + name + "."));
  }
}
