import type { Emulator } from "ursid/emulator";

const SHOWN = 3;

/** Prints the container's size and its first documents, as any client of the account would see them. */
export async function showDocuments(cosmos: Emulator, database: string, container: string, print = console.log) {
  const { CosmosClient } = await import("@azure/cosmos");
  const client = new CosmosClient(cosmos.connectionString);
  const { items } = client.database(database).container(container);
  const { resources: documents } = await items.readAll({ maxItemCount: SHOWN }).fetchNext();
  const { resources: counts } = await items.query<number>("SELECT VALUE COUNT(1) FROM c").fetchAll();
  client.dispose();
  print(
    `\n${database}/${container} holds ${counts[0]?.toLocaleString("en-US")} documents. Read back with @azure/cosmos:`,
  );
  for (const { _rid, _self, _etag, _attachments, _ts, ...document } of documents) print(JSON.stringify(document));
}
