/** The service's limits, and `initialRanges`, which is the emulator's own. */
export const LIMITS = {
  requestBytes: 2 * 1024 * 1024,
  responseBytes: 4 * 1024 * 1024,
  idBytes: 1023,
  keyBytes: 2048,
  keyBytesV1: 101,
  keyPaths: 3,
  nameLength: 255,
  nesting: 128,
  batchOperations: 100,
  queryBytes: 512 * 1024,
  rangeRu: 10_000,
  offerRu: 1_000_000,
  initialRanges: 1000,
  clockSkewMs: 15 * 60_000,
} as const;
