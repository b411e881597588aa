import com.azure.cosmos.CosmosAsyncContainer;
import com.azure.cosmos.models.*;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import reactor.core.publisher.Flux;

/** The SDK's reads, in small pages so that continuations are used. */
class SdkReads {
  private static final int PAGE = 17;

  /** Runs `sql` across the container, or with `byRange` once for each feed range, as the connector's tasks do. */
  static List<JsonNode> query(Options options, JsonNode request) {
    CosmosAsyncContainer container = Clients.container(options);
    SqlQuerySpec query = new SqlQuerySpec(request.get("sql").asText(), new SqlParameter("@param0", request.get("value")));
    Flux<CosmosQueryRequestOptions> scopes = request.has("byRange")
        ? ranges(container).map(range -> new CosmosQueryRequestOptions().setFeedRange(range))
        : Flux.just(new CosmosQueryRequestOptions());
    if (request.has("key")) {
      PartitionKey prefix = new PartitionKeyBuilder().add(request.get("key").asText()).build();
      scopes = scopes.map(scope -> scope.setPartitionKey(prefix));
    }
    return scopes.concatMap(scope -> container.queryItems(query, scope, JsonNode.class).byPage(PAGE))
        .concatMapIterable(FeedResponse::getResults).collectList().block();
  }

  static List<JsonNode> readMany(Options options, JsonNode documents) {
    PartitionKeyDefinition keys = Clients.keyDefinition(options);
    List<CosmosItemIdentity> wanted = new ArrayList<>();
    documents.forEach(one -> wanted.add(new CosmosItemIdentity(Clients.keyOf(one, keys), one.get("id").asText())));
    return Clients.container(options).readMany(wanted, JsonNode.class).block().getResults();
  }

  /** Drains the change feed `from` its beginning, now, an instant or a continuation. */
  static Map<String, Object> changes(Options options, JsonNode request) {
    String from = request.get("from").asText();
    FeedRange all = FeedRange.forFullRange();
    CosmosChangeFeedRequestOptions start = switch (from) {
      case "beginning" -> CosmosChangeFeedRequestOptions.createForProcessingFromBeginning(all);
      case "now" -> CosmosChangeFeedRequestOptions.createForProcessingFromNow(all);
      case "instant" -> CosmosChangeFeedRequestOptions.createForProcessingFromPointInTime(
          Instant.parse(request.get("instant").asText()), all);
      default -> CosmosChangeFeedRequestOptions.createForProcessingFromContinuation(from);
    };
    if (request.has("allVersions")) start.allVersionsAndDeletes();
    List<FeedResponse<JsonNode>> pages =
        Clients.container(options).queryChangeFeed(start, JsonNode.class).byPage(PAGE).collectList().block();
    return Map.of(
        "items", pages.stream().flatMap(page -> page.getResults().stream()).toList(),
        "continuation", pages.get(pages.size() - 1).getContinuationToken());
  }

  /** The documents and kilobytes of each range, by which the connector plans its partitions. */
  static List<Map<String, Long>> sizes(Options options) {
    CosmosAsyncContainer container = Clients.container(options);
    return ranges(container).concatMap(range -> {
      CosmosChangeFeedRequestOptions start = CosmosChangeFeedRequestOptions.createForProcessingFromNow(range);
      start.setQuotaInfoEnabled(true);
      return container.queryChangeFeed(start, JsonNode.class).byPage(1).next();
    }).map(page -> Map.of("count", page.getDocumentCountUsage(), "kilobytes", page.getDocumentUsage())).collectList().block();
  }

  private static Flux<FeedRange> ranges(CosmosAsyncContainer container) {
    return container.getFeedRanges().flatMapIterable(ranges -> ranges);
  }
}
