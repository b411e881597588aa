import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.*;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.*;

/** Spark's rows as documents, by the rules of Microsoft's connector. Jackson and the SDK write the text. */
class Documents {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final List<String> MODES = List.of("Always", "NonNull", "NonEmpty", "NonDefault");

  private final StructType schema;
  private final int rawBody;
  private final int originBody;
  private final int mode;
  private final boolean inMillis;

  Documents(StructType schema, Options options) {
    this.schema = schema;
    rawBody = List.of(schema.fieldNames()).indexOf("_rawBody");
    originBody = List.of(schema.fieldNames()).indexOf("_origin_rawBody");
    mode = MODES.indexOf(options.get("serialization.inclusionMode", "Always"));
    // The JVM runs in UTC, where the two modes with milliseconds agree.
    inMillis = !options.get("serialization.dateTimeConversionMode", "Default").equals("Default");
  }

  ObjectNode of(InternalRow row) {
    if (rawBody >= 0) return (ObjectNode) parse(row.getString(rawBody));
    if (originBody < 0) return (ObjectNode) node(row, schema);
    ObjectNode document = (ObjectNode) parse(row.getString(originBody));
    for (String name : List.of("_etag", "_ts")) document.set("_origin" + name, document.get(name));
    return document;
  }

  static JsonNode parse(String text) {
    try {
      return Main.JSON.readTree(text);
    } catch (JsonProcessingException error) {
      throw new IllegalArgumentException(error);
    }
  }

  private JsonNode node(Object value, DataType type) {
    if (value == null) return NODES.nullNode();
    if (type instanceof StringType) return NODES.textNode(value.toString());
    if (type instanceof DateType && inMillis) return NODES.numberNode((int) value * 86_400_000L);
    if (type instanceof TimestampType && inMillis) return NODES.numberNode(Math.floorDiv((long) value, 1000));
    if (value instanceof Decimal decimal) return NODES.numberNode(decimal.toJavaBigDecimal());
    if (value instanceof Integer number) return NODES.numberNode(number);
    if (value instanceof Double number) return NODES.numberNode(number);
    if (value instanceof Boolean flag) return NODES.booleanNode(flag);
    if (type instanceof StructType struct) {
      ObjectNode object = NODES.objectNode();
      StructField[] fields = struct.fields();
      for (int i = 0; i < fields.length; i++) {
        put(object, fields[i].name(), ((InternalRow) value).get(i, fields[i].dataType()), fields[i].dataType());
      }
      return object;
    }
    if (type instanceof MapType map) {
      ObjectNode object = NODES.objectNode();
      MapData entries = (MapData) value;
      for (int i = 0; i < entries.numElements(); i++) {
        String name = entries.keyArray().getUTF8String(i).toString();
        put(object, name, entries.valueArray().get(i, map.valueType()), map.valueType());
      }
      return object;
    }
    if (type instanceof ArrayType list) {
      ArrayNode array = NODES.arrayNode();
      for (Object item : ((ArrayData) value).toObjectArray(list.elementType())) {
        if (item == null || !isLeftOut(item)) array.add(node(item, list.elementType()));
      }
      return array;
    }
    return Main.JSON.valueToTree(value);
  }

  private void put(ObjectNode object, String name, Object value, DataType type) {
    if (mode == 0 || !isLeftOut(value)) object.set(name, node(value, type));
  }

  private boolean isLeftOut(Object value) {
    if (value == null) return mode >= 1;
    if (value instanceof Boolean flag) return mode >= 3 && !flag;
    if (value instanceof Number number) return mode >= 3 && number.doubleValue() == 0;
    if (value instanceof Decimal decimal) return mode >= 3 && decimal.isZero();
    if (value instanceof ArrayData array) return mode >= 2 && array.numElements() == 0;
    if (value instanceof MapData map) return mode >= 2 && map.numElements() == 0;
    if (value instanceof byte[] bytes) return mode >= 2 && bytes.length == 0;
    return mode >= 2 && !(value instanceof InternalRow) && value.toString().isEmpty();
  }
}
