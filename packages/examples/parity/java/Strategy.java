import static com.azure.cosmos.models.CosmosBulkOperations.*;

import com.azure.cosmos.models.*;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** The connector's write strategies: the operation that each sends, and the statuses that it passes over. */
enum Strategy {
  ItemOverwrite,
  ItemAppend(409),
  ItemDelete(404),
  ItemDeleteIfNotModified(404, 412),
  ItemOverwriteIfNotModified(404, 409, 412),
  ItemPatch(412),
  ItemPatchIfExists(404, 412),
  ItemBulkUpdate;

  final List<Integer> skips;

  Strategy(Integer... skips) {
    this.skips = List.of(skips);
  }

  CosmosItemOperation operation(ObjectNode row, Options options, PartitionKeyDefinition keys) {
    if (!row.path("id").isTextual()) throw new IllegalArgumentException("The id must be a string.");
    String id = row.get("id").asText();
    PartitionKey key = Clients.keyOf(row, keys);
    return switch (this) {
      case ItemOverwrite -> getUpsertItemOperation(row, key);
      case ItemAppend -> getCreateItemOperation(row, key);
      case ItemDelete -> getDeleteItemOperation(id, key);
      case ItemDeleteIfNotModified -> getDeleteItemOperation(id, key, ifUnchanged(row));
      case ItemOverwriteIfNotModified -> replaceOrCreate(row, key);
      case ItemPatch, ItemPatchIfExists -> getPatchItemOperation(id, key, Edits.patch(row, options, keys.getPaths()),
          new CosmosBulkPatchItemRequestOptions().setFilterPredicate(options.get("write.patch.filter")));
      case ItemBulkUpdate -> {
        List<ObjectNode> found = Clients.container(options)
            .readMany(List.of(new CosmosItemIdentity(key, id)), ObjectNode.class).block().getResults();
        yield replaceOrCreate(Edits.merge(found.isEmpty() ? row.objectNode() : found.get(0), row, options), key);
      }
    };
  }

  private static CosmosItemOperation replaceOrCreate(ObjectNode document, PartitionKey key) {
    if (!document.path("_etag").isTextual()) return getCreateItemOperation(document, key);
    return getReplaceItemOperation(document.get("id").asText(), document, key, ifUnchanged(document));
  }

  private static CosmosBulkItemRequestOptions ifUnchanged(ObjectNode document) {
    return new CosmosBulkItemRequestOptions().setIfMatchETag(document.get("_etag").asText());
  }
}
