import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.*;
import org.apache.spark.sql.types.StructType;

/** A Spark job that writes through the Java SDK. It stands in for Microsoft's connector, and is not that. */
class SparkJob {
  /** Writes the result of `sql`, or the file `csv` with its `schema`. Gives the number of rows written. */
  static long write(JsonNode request, Options options) {
    SparkSession spark = SparkSession.builder()
        .master("local[2]")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.log.level", "ERROR")
        .config("spark.sql.shuffle.partitions", 2)
        .getOrCreate();
    Dataset<Row> frame = request.has("sql")
        ? spark.sql(request.get("sql").asText())
        : spark.read().schema(request.get("schema").asText()).option("header", true).csv(request.get("csv").asText());

    boolean isTransactional = options.isOn("write.bulk.transactional");
    if (isTransactional) {
      Column[] keys = Clients.keyDefinition(options).getPaths().stream()
          .map(path -> functions.col(path.substring(1))).toArray(Column[]::new);
      frame = frame.repartition(keys).sortWithinPartitions(keys);
    }
    if (options.isOn("throughputControl.enabled")) Clients.joinThroughputGroup(options);

    StructType schema = frame.schema();
    // Internal rows are what a connector is given, and spare Spark a conversion.
    return frame.queryExecution().toRdd().toJavaRDD()
        .mapPartitions(rows -> {
          Documents documents = new Documents(schema, options);
          Iterator<ObjectNode> converted = new Iterator<>() {
            public boolean hasNext() {
              return rows.hasNext();
            }

            public ObjectNode next() {
              return documents.of(rows.next());
            }
          };
          long written = isTransactional
              ? Writers.transactional(converted, options, Clients.keyDefinition(options))
              : Writers.bulk(converted, options, Clients.keyDefinition(options));
          return List.of(written).iterator();
        })
        .fold(0L, Long::sum);
  }

  /** What this JVM has used so far. Only Linux tells its peak. */
  static Map<String, Number> usage() throws IOException {
    String peak = Files.readString(Path.of("/proc/self/status")).replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1");
    long cpuMs = ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    return Map.of("cpuSeconds", cpuMs / 1000.0, "peakBytes", Long.parseLong(peak) * 1024);
  }
}
