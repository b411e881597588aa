import type { WriteProgress } from "@ursid/engine";
import { count, duration, throttledShare } from "./report.js";

const LINE_INTERVAL_MS = 2000;
const RATE_WINDOW_MS = 5000;
const BAR_WIDTH = { min: 5, max: 30 };

/** A bar that redraws itself on a terminal, and a plain line every few seconds anywhere else. */
export class ProgressDisplay {
  readonly #stream: NodeJS.WriteStream;
  readonly #live: boolean;
  readonly #recent: Pick<WriteProgress, "durationMs" | "written" | "requestCharge" | "throttled">[] = [
    { durationMs: 0, written: 0, requestCharge: 0, throttled: 0 },
  ];
  #printedAt = Number.NEGATIVE_INFINITY;

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream;
    this.#live = stream.isTTY && process.env.TERM !== "dumb";
  }

  update(progress: WriteProgress): void {
    const recent = this.#recent;
    recent.push(progress);
    while (recent.length > 2 && progress.durationMs - recent[1]!.durationMs >= RATE_WINDOW_MS) recent.shift();
    if (this.#live) {
      this.#stream.write(`\r${this.#withBar(progress)}\x1b[K`);
    } else if (progress.written > 0 || progress.durationMs >= LINE_INTERVAL_MS) {
      if (progress.durationMs - this.#printedAt < LINE_INTERVAL_MS) return;
      this.#printedAt = progress.durationMs;
      this.#stream.write(`${this.#figures(progress).join(", ")}\n`);
    }
  }

  clear(): void {
    if (this.#live) this.#stream.write("\r\x1b[K");
  }

  // Rates are over the last few seconds, so that they follow a change in throughput.
  #figures({ durationMs, written, requestCharge, throttled, totalRows }: WriteProgress): string[] {
    const before = this.#recent[0]!;
    const seconds = Math.max(1, durationMs - before.durationMs) / 1000;
    const rate = (written - before.written) / seconds;
    return [
      `${count(written)}${totalRows === undefined ? "" : `/${count(totalRows)}`} rows`,
      `${count(rate)} rows/s`,
      `${count((requestCharge - before.requestCharge) / seconds)} RU/s`,
      `${throttledShare({ throttled: throttled - before.throttled, written: written - before.written })} throttled`,
      ...(totalRows !== undefined && rate > 0 ? [`${duration((1000 * (totalRows - written)) / rate)} left`] : []),
    ];
  }

  // A line that wraps cannot be redrawn, so the bar gives way to the figures.
  #withBar(progress: WriteProgress): string {
    const columns = (this.#stream.columns || 80) - 1;
    const figures = this.#figures(progress);
    const crowded = figures.join("  ").length + BAR_WIDTH.min >= columns;
    const text = crowded ? figures.join(" ").replace(/\/[\d,]+ rows/, " rows") : figures.join("  ");
    const width = Math.min(BAR_WIDTH.max, columns - text.length - 1);
    if (!progress.totalRows || width < BAR_WIDTH.min) return text.slice(0, columns);
    const filled = Math.min(width, Math.floor((width * progress.written) / progress.totalRows));
    return `${"█".repeat(filled)}${"░".repeat(width - filled)} ${text}`;
  }
}
