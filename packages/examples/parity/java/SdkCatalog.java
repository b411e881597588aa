import com.azure.cosmos.*;
import com.azure.cosmos.models.*;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes, changes and drops a database and its containers, and tells what it saw. */
class SdkCatalog {
  static Map<String, Object> run(Options options) {
    Map<String, Object> seen = new LinkedHashMap<>();
    CosmosAsyncClient client = Clients.client(options);
    client.createDatabaseIfNotExists("made", ThroughputProperties.createManualThroughput(500)).block();
    CosmosAsyncDatabase database = client.getDatabase("made");
    database.replaceThroughput(ThroughputProperties.createManualThroughput(600)).block();
    seen.put("shared", database.readThroughput().block().getProperties().getManualThroughput());

    database.createContainerIfNotExists("plain", "/id").block();
    seen.put("ownOffer", database.getContainer("plain").readThroughput().map(CosmosResponse::getStatusCode)
        .onErrorResume(CosmosException.class, error -> reactor.core.publisher.Mono.just(error.getStatusCode())).block());

    PartitionKeyDefinition key = new PartitionKeyDefinition()
        .setPaths(List.of("/a", "/b")).setKind(PartitionKind.MULTI_HASH).setVersion(PartitionKeyDefinitionVersion.V2);
    CosmosContainerProperties wanted = new CosmosContainerProperties("two levels é", key)
        .setDefaultTimeToLiveInSeconds(-1)
        .setIndexingPolicy(new IndexingPolicy().setExcludedPaths(List.of(new ExcludedPath("/*"))));
    database.createContainer(wanted, ThroughputProperties.createAutoscaledThroughput(4000)).block();
    CosmosAsyncContainer container = database.getContainer(wanted.getId());
    container.replaceThroughput(ThroughputProperties.createAutoscaledThroughput(20_000)).block();
    container.replace(container.read().block().getProperties().setDefaultTimeToLiveInSeconds(60)).block();
    CosmosContainerProperties stored = container.read().block().getProperties();
    seen.put("paths", stored.getPartitionKeyDefinition().getPaths());
    seen.put("ttl", stored.getDefaultTimeToLiveInSeconds());
    seen.put("excluded", stored.getIndexingPolicy().getExcludedPaths().get(0).getPath());
    seen.put("autoscale", container.readThroughput().block().getProperties().getAutoscaleMaxThroughput());
    seen.put("ranges", container.getFeedRanges().block().size());
    seen.put("containers", database.readAllContainers().map(CosmosContainerProperties::getId).collectList().block());

    container.delete().block();
    database.delete().block();
    seen.put("databases", client.readAllDatabases().map(CosmosDatabaseProperties::getId).collectList().block());
    return seen;
  }
}
