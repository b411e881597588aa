import com.azure.cosmos.models.CosmosPatchOperations;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a row's columns do to a stored document, in a patch or a bulk update. */
class Edits {
  private static final List<String> FIXED = List.of("/id", "/_ts", "/_etag", "/_self", "/_rid", "/_attachments");

  private record Edit(String operation, String path, JsonNode value) {}

  static CosmosPatchOperations patch(ObjectNode row, Options options, List<String> keyPaths) {
    CosmosPatchOperations patch = CosmosPatchOperations.create();
    String fallback = options.get("write.patch.defaultOperationType", "Replace");
    for (Edit edit : edits(row, options.get("write.patch.columnConfigs", ""), fallback)) {
      if (FIXED.contains(edit.path) || keyPaths.contains(edit.path)) continue;
      switch (edit.operation.toLowerCase(Locale.ROOT)) {
        case "add" -> patch.add(edit.path, edit.value);
        case "set" -> patch.set(edit.path, edit.value);
        case "replace" -> patch.replace(edit.path, edit.value);
        case "remove" -> patch.remove(edit.path);
        case "increment" -> {
          if (edit.value.isDouble() || edit.value.isFloat()) patch.increment(edit.path, edit.value.asDouble());
          else patch.increment(edit.path, edit.value.asLong());
        }
        case "none" -> {}
        default -> throw new IllegalArgumentException("Unknown operation " + edit.operation);
      }
    }
    return patch;
  }

  static ObjectNode merge(ObjectNode stored, ObjectNode row, Options options) {
    for (Edit edit : edits(row, options.get("write.bulkUpdate.columnConfigs", ""), "set")) {
      int last = edit.path.lastIndexOf('/');
      stored.withObject(edit.path.substring(0, last)).set(edit.path.substring(last + 1), edit.value);
    }
    return stored;
  }

  private static List<Edit> edits(ObjectNode row, String configs, String fallback) {
    List<Edit> edits = new ArrayList<>();
    row.fieldNames().forEachRemaining(name -> {
      String entry = "col\\(" + Pattern.quote(name) + "\\)(?:\\.path\\((.*?)\\))?(?:\\.op\\((.*?)\\))?(\\.rawJson)?";
      Matcher config = Pattern.compile(entry).matcher(configs);
      boolean isListed = config.find();
      edits.add(new Edit(
          isListed && config.group(2) != null ? config.group(2) : fallback,
          isListed && config.group(1) != null ? config.group(1) : "/" + name,
          isListed && config.group(3) != null ? Documents.parse(row.get(name).asText()) : row.get(name)));
    });
    return edits;
  }
}
