"""Uses Microsoft's Python SDK on the account in COSMOS_CONNECTION_STRING, and prints what it saw as JSON."""

import json
import os

from azure.cosmos import CosmosClient, PartitionKey, exceptions


def status_of(call):
    try:
        call()
    except (exceptions.CosmosHttpResponseError, exceptions.CosmosBatchOperationError) as error:
        return error.status_code
    return None


client = CosmosClient.from_connection_string(os.environ["COSMOS_CONNECTION_STRING"])
database = client.create_database_if_not_exists("python")
container = database.create_container_if_not_exists("c", PartitionKey("/pk"), offer_throughput=30_000)
for n in range(30):
    container.upsert_item({"id": str(n), "pk": f"é{n % 10}", "n": n})


def query(text):
    return list(container.query_items(text, enable_cross_partition_query=True, max_item_count=7))


seen = {
    "throughput": container.get_throughput().offer_throughput,
    "ranges": len(list(container.read_feed_ranges())),
    "sum": query("SELECT VALUE SUM(c.n) FROM c"),
    "sorted": query("SELECT VALUE c.n FROM c ORDER BY c.n DESC OFFSET 8 LIMIT 3"),
    "changes": len(list(container.query_items_change_feed(start_time="Beginning"))),
    "conflict": status_of(lambda: container.create_item({"id": "1", "pk": "é1"})),
    "patched": container.patch_item("1", "é1", [{"op": "incr", "path": "/n", "value": 10}])["n"],
    "rolledBack": status_of(
        lambda: container.execute_item_batch([("delete", ("2",)), ("delete", ("missing",))], "é2")
    ),
}
container.delete_item("0", "é0")
print(json.dumps(seen))
