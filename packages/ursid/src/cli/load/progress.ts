import type { WriteProgress } from "@ursid/engine";
import { CLEAR_BELOW, isTerminal } from "../messages.js";
import { count, duration, throttledShare } from "./report.js";

const LINE_INTERVAL_MS = 2000;
const RATE_WINDOW_MS = 5000;
const BAR_WIDTH = 40;
const CLEAR_LINE = "\x1b[K";
const LINE_UP = "\x1b[A";

const finished = ({ rows, notAttempted }: WriteProgress) => rows - notAttempted;

/** A bar that redraws itself on a terminal, and a plain line every few seconds anywhere else. */
export class ProgressDisplay {
  /** The size of the input, once that is known. */
  totalRows: number | undefined;
  readonly #stream: NodeJS.WriteStream;
  readonly #live: boolean;
  readonly #recent: Pick<WriteProgress, "durationMs" | "written" | "requestCharge" | "throttled">[] = [
    { durationMs: 0, written: 0, requestCharge: 0, throttled: 0 },
  ];
  #counting = false;
  #printedAt = Number.NEGATIVE_INFINITY;

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream;
    this.#live = isTerminal(stream);
  }

  /** Where the write does not know its size, `countRows` finds it on the side. */
  update(progress: WriteProgress, countRows: () => Promise<number>): void {
    this.totalRows ??= progress.totalRows;
    if (this.totalRows === undefined && !this.#counting) {
      this.#counting = true;
      // If the count fails, so will the write, and that is the error to show.
      countRows().then(
        (rows) => {
          this.totalRows = rows;
        },
        () => undefined,
      );
    }
    const recent = this.#recent;
    recent.push({ ...progress, written: finished(progress) });
    while (recent.length > 2 && progress.durationMs - recent[1]!.durationMs >= RATE_WINDOW_MS) recent.shift();
    if (this.#live) {
      this.#stream.write(`\r${this.#twoLines(progress)}${CLEAR_LINE}${LINE_UP}\r`);
    } else if (finished(progress) > 0 || progress.durationMs >= LINE_INTERVAL_MS) {
      if (progress.durationMs - this.#printedAt < LINE_INTERVAL_MS) return;
      this.#printedAt = progress.durationMs;
      this.#stream.write(`${this.#figures(progress).join(", ")}\n`);
    }
  }

  clear(): void {
    if (this.#live) this.#stream.write(CLEAR_BELOW);
  }

  // Rates are over the last few seconds, so that they follow a change in throughput.
  #figures(progress: WriteProgress): string[] {
    const [{ durationMs, requestCharge, throttled }, written] = [progress, finished(progress)];
    const { totalRows } = this;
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

  // A line that wraps cannot be redrawn, so both are cut to the terminal's width.
  #twoLines(progress: WriteProgress): string {
    const [written, { totalRows }] = [finished(progress), this];
    const columns = (this.#stream.columns || 80) - 1;
    const [rows, ...rates] = this.#figures(progress);
    const width = Math.max(0, Math.min(BAR_WIDTH, columns - `${count(totalRows ?? 0)}/`.length * 2 - " rows".length));
    const filled = totalRows ? Math.min(width, Math.floor((width * written) / totalRows)) : 0;
    const bar = totalRows ? `${"█".repeat(filled)}${"░".repeat(width - filled)} ` : "";
    return [bar + rows, rates.join("  ")].map((line) => line.slice(0, columns)).join(`${CLEAR_LINE}\n`);
  }
}
