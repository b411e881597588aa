import type { StreamingQueryProgress } from "@ursid/engine";

/** One of Spark's progress reports, in our shape. One that tells only of idling gives none. */
export function parseProgress(json: string, hide: (text: string) => string): StreamingQueryProgress[] {
  const { id, runId, name, timestamp, batchId, durationMs, sources, sink } = JSON.parse(json) as StreamingQueryProgress;
  if (durationMs.addBatch === undefined) return [];
  const { getBatch, addBatch, triggerExecution } = durationMs;
  const numInputRows = sources.reduce((sum, source) => sum + source.numInputRows, 0);
  return [
    {
      id,
      runId,
      name: name ?? undefined,
      timestamp,
      batchId,
      numInputRows,
      processedRowsPerSecond: (numInputRows * 1000) / Math.max(1, triggerExecution),
      durationMs: { getBatch, addBatch, triggerExecution },
      sources: sources.map(({ description, numInputRows, startOffset, endOffset }) => ({
        description: hide(description),
        numInputRows,
        startOffset,
        endOffset,
      })),
      sink: { description: hide(sink.description) },
    },
  ];
}
