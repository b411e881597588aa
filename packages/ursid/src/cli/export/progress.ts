import type { SourceContainer } from "@ursid/cosmos-connector";
import { count, duration } from "../load/report.js";
import { CLEAR_BELOW, isTerminal } from "../messages.js";

const REDRAW_MS = 200;
const LINE_INTERVAL_MS = 2000;

export interface ExportReport {
  readonly rows: number;
  readonly requestCharge: number;
  readonly durationMs: number;
}

/** Shows how far `work` has got, since a read does not know beforehand how much there is. */
export async function withProgress(source: SourceContainer, work: () => Promise<void>): Promise<ExportReport> {
  const started = performance.now();
  const report = () => ({ ...source.progress, durationMs: Math.round(performance.now() - started) });
  const live = isTerminal(process.stderr);
  const timer = setInterval(
    () => {
      const { rows, requestCharge } = report();
      const line = `${count(rows)} documents read, ${count(requestCharge)} RU`;
      process.stderr.write(live ? `${CLEAR_BELOW}${line}` : `${line}\n`);
    },
    live ? REDRAW_MS : LINE_INTERVAL_MS,
  );
  try {
    await work();
    return report();
  } finally {
    clearInterval(timer);
    if (live) process.stderr.write(CLEAR_BELOW);
  }
}

export function exportText({ rows, requestCharge, durationMs }: ExportReport): string {
  const rate = count((1000 * rows) / Math.max(1, durationMs));
  return `Exported ${count(rows)} documents in ${duration(durationMs)} (${rate} documents/s), for ${count(requestCharge)} RU.`;
}
