// The service's limits.
export const MAX_DOCUMENT_BYTES = 2 * 1024 * 1024;
export const MAX_ID_BYTES = 1023;
export const MAX_KEY_BYTES = 2048;
export const MAX_PATCH_OPERATIONS = 10;
export const MAX_TRANSACTION_ROWS = 100;
export const MAX_TRANSACTION_BYTES = 2 * 1024 * 1024;

export function tooManyOperations(count: number, withMarker: boolean): string {
  return `has ${count} operations${withMarker ? ", counting its marker" : ""}, and Cosmos DB takes ${MAX_PATCH_OPERATIONS} at most. The strategy ItemBulkUpdate has no such limit`;
}
