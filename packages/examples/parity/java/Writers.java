import com.azure.cosmos.models.*;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Iterator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import reactor.core.publisher.Sinks;

/** The two ways in which a task writes its rows. Each gives the number written. */
class Writers {
  /** The connector's default. */
  private static final int MAX_PENDING = 10_688;

  /** Feeds the SDK's bulk executor from the task's thread, as the connector does. */
  static long bulk(Iterator<ObjectNode> rows, Options options, PartitionKeyDefinition keys) throws Exception {
    Strategy strategy = Strategy.valueOf(options.get("write.strategy", "ItemOverwrite"));
    CosmosBulkExecutionOptions settings = new CosmosBulkExecutionOptions();
    if (options.isOn("throughputControl.enabled")) {
      settings.setThroughputControlGroupName(options.get("throughputControl.name"));
    }
    Semaphore room = new Semaphore(MAX_PENDING);
    Sinks.Many<CosmosItemOperation> operations = Sinks.many().unicast().onBackpressureBuffer();
    CompletableFuture<Long> written = Clients.container(options)
        .executeBulkOperations(operations.asFlux(), settings)
        .doOnNext(result -> room.release())
        .filter(result -> isWritten(result, strategy))
        .count()
        .toFuture();
    written.whenComplete((count, error) -> room.release(MAX_PENDING));
    while (rows.hasNext() && !written.isDone()) {
      room.acquire();
      operations.tryEmitNext(strategy.operation(rows.next(), options, keys));
    }
    operations.tryEmitComplete();
    return written.get();
  }

  private static boolean isWritten(CosmosBulkOperationResponse<?> result, Strategy strategy) {
    CosmosBulkItemResponse response = result.getResponse();
    if (response == null) throw new IllegalStateException(String.valueOf(result.getException()));
    if (response.isSuccessStatusCode()) return true;
    if (strategy.skips.contains(response.getStatusCode())) return false;
    throw new IllegalStateException("A row got status " + response.getStatusCode());
  }

  /** One atomic batch for each run of rows with the same key. */
  static long transactional(Iterator<ObjectNode> rows, Options options, PartitionKeyDefinition keys) {
    long written = 0;
    CosmosBatch batch = null;
    while (rows.hasNext()) {
      ObjectNode row = rows.next();
      PartitionKey key = Clients.keyOf(row, keys);
      if (batch == null || !key.equals(batch.getPartitionKeyValue())) {
        written += commit(batch, options);
        batch = CosmosBatch.createCosmosBatch(key);
      }
      batch.upsertItemOperation(row);
    }
    return written + commit(batch, options);
  }

  private static int commit(CosmosBatch batch, Options options) {
    if (batch == null) return 0;
    CosmosBatchResponse response = Clients.container(options).executeCosmosBatch(batch)
        // A job whose task throws the SDK's own exception never ends.
        .onErrorMap(error -> new IllegalStateException(error.toString()))
        .block();
    if (response.isSuccessStatusCode()) return response.size();
    throw new IllegalStateException("A batch got status " + response.getStatusCode());
  }
}
