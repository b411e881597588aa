import com.azure.cosmos.*;
import com.azure.cosmos.models.*;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Takes one document through the point operations, and gives the status of each. */
class SdkPoints {
  static List<Integer> run(Options options, JsonNode document) {
    CosmosAsyncContainer container = Clients.container(options);
    String id = document.get("id").asText();
    PartitionKey key = Clients.keyOf(document, Clients.keyDefinition(options));
    CosmosPatchOperations patch = CosmosPatchOperations.create().increment("/n", 1);
    CosmosPatchItemRequestOptions ifOne = new CosmosPatchItemRequestOptions().setFilterPredicate("from c where c.n = 1");
    List<Mono<? extends CosmosItemResponse<?>>> steps = List.of(
        container.readItem(id, key, JsonNode.class),
        container.createItem(document),
        container.createItem(document),
        container.upsertItem(document),
        container.replaceItem(document, id, key, new CosmosItemRequestOptions().setIfMatchETag("\"stale\"")),
        container.replaceItem(document, id, key),
        container.patchItem(id, key, patch, ifOne, JsonNode.class),
        container.patchItem(id, key, patch, ifOne, JsonNode.class),
        container.readItem(id, key, JsonNode.class),
        container.deleteItem(id, key));
    return Flux.fromIterable(steps)
        .concatMap(step -> step.map(CosmosItemResponse::getStatusCode)
            .onErrorResume(CosmosException.class, error -> Mono.just(error.getStatusCode())))
        .collectList()
        .block();
  }
}
