import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Answers each line of JSON with one, until its standard input closes. */
public class Main {
  static final ObjectMapper JSON = new ObjectMapper();

  public static void main(String[] arguments) throws Exception {
    PrintStream replies = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    System.setOut(System.err);
    // On another thread, so that the end of the input is seen during a long call.
    ExecutorService calls = Executors.newSingleThreadExecutor();
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .forEach(line -> calls.execute(() -> replies.println(JSON.valueToTree(answer(line)).toString())));
    Runtime.getRuntime().halt(0);
  }

  private static Map<String, Object> answer(String line) {
    try {
      return Map.of("result", call(JSON.readTree(line)));
    } catch (Throwable error) {
      error.printStackTrace();
      return Map.of("error", error.toString());
    }
  }

  private static Object call(JsonNode request) throws Exception {
    Options options = Options.of(request.get("options"));
    return switch (request.get("call").asText()) {
      case "write" -> SparkJob.write(request, options);
      case "usage" -> SparkJob.usage();
      case "catalog" -> SdkCatalog.run(options);
      case "points" -> SdkPoints.run(options, request.get("document"));
      case "query" -> SdkReads.query(options, request);
      case "readMany" -> SdkReads.readMany(options, request.get("documents"));
      case "changes" -> SdkReads.changes(options, request);
      case "sizes" -> SdkReads.sizes(options);
      case "close" -> Clients.close();
      default -> throw new IllegalArgumentException("Unknown call " + request.get("call"));
    };
  }
}
