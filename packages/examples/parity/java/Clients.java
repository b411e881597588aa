import com.azure.cosmos.*;
import com.azure.cosmos.implementation.JsonSerializable;
import com.azure.cosmos.implementation.PartitionKeyHelper;
import com.azure.cosmos.models.*;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** One client for each account, shared by the tasks. */
class Clients {
  private static final Map<String, CosmosAsyncClient> OPEN = new HashMap<>();

  static synchronized CosmosAsyncClient client(Options options) {
    ThrottlingRetryOptions untilAccepted = new ThrottlingRetryOptions()
        .setMaxRetryAttemptsOnThrottledRequests(Integer.MAX_VALUE)
        .setMaxRetryWaitTime(Duration.ofHours(1));
    return OPEN.computeIfAbsent(options.get("accountEndpoint"), endpoint -> new CosmosClientBuilder()
        .endpoint(endpoint)
        .key(options.get("accountKey"))
        .gatewayMode()
        .throttlingRetryOptions(untilAccepted)
        .buildAsyncClient());
  }

  static CosmosAsyncContainer container(Options options) {
    return client(options).getDatabase(options.get("database")).getContainer(options.get("container"));
  }

  static synchronized boolean close() {
    OPEN.values().forEach(CosmosAsyncClient::close);
    OPEN.clear();
    return true;
  }

  static PartitionKeyDefinition keyDefinition(Options options) {
    return container(options).read().block().getProperties().getPartitionKeyDefinition();
  }

  /** By the SDK's own rules for null, absent and nested keys. */
  static PartitionKey keyOf(JsonNode document, PartitionKeyDefinition keys) {
    return PartitionKeyHelper.extractPartitionKeyFromDocument(new JsonSerializable((ObjectNode) document), keys);
  }

  @SuppressWarnings("deprecation")
  static void joinThroughputGroup(Options options) {
    ThroughputControlGroupConfigBuilder group =
        new ThroughputControlGroupConfigBuilder().groupName(options.get("throughputControl.name"));
    String target = options.get("throughputControl.targetThroughput");
    String threshold = options.get("throughputControl.targetThroughputThreshold");
    String priority = options.get("throughputControl.priorityLevel");
    if (target != null) group.targetThroughput(Integer.parseInt(target));
    if (threshold != null) group.targetThroughputThreshold(Double.parseDouble(threshold));
    if (priority != null) group.priorityLevel(priority.equals("Low") ? PriorityLevel.LOW : PriorityLevel.HIGH);
    GlobalThroughputControlConfig control = client(options)
        .createGlobalThroughputControlConfigBuilder(
            options.get("throughputControl.globalControl.database"),
            options.get("throughputControl.globalControl.container"))
        .build();
    container(options).enableGlobalThroughputControlGroup(group.build(), control);
  }
}
