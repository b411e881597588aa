import com.fasterxml.jackson.databind.JsonNode;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/** The connector's options, by their names after `spark.cosmos.`. */
record Options(Map<String, String> values) implements Serializable {
  static Options of(JsonNode given) {
    Map<String, String> values = new HashMap<>();
    given.properties().forEach(entry -> values.put(entry.getKey(), entry.getValue().asText()));
    return new Options(values);
  }

  String get(String name) {
    return get(name, null);
  }

  String get(String name, String fallback) {
    return values.getOrDefault("spark.cosmos." + name, fallback);
  }

  boolean isOn(String name) {
    return Boolean.parseBoolean(get(name));
  }
}
