// What the suites that write orders have in common.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Measurement } from "./measure.js";
import { writeOrders } from "./orders.js";
import { printRow, whole } from "./print.js";

/** The arguments that run one of `programs` on a file. */
export const script =
  (name: string, ...rest: string[]) =>
  (file: string): string[] => [fileURLToPath(new URL(`./programs/${name}.js`, import.meta.url)), file, ...rest];

export const rate = ({ rows, seconds }: Measurement): number => rows / seconds;
export const megabytes = ({ peakBytes }: Measurement): number => peakBytes / 2 ** 20;

export async function ordersFile(folder: string, rows: number, padding = 0): Promise<string> {
  const file = join(folder, `${rows}.csv`);
  await writeOrders(file, rows, padding);
  return file;
}

export function printHeading(title: string): void {
  console.log(`\n${title}`);
  printRow("", "seconds", "documents/s", "CPU µs/doc", "peak MB");
}

export function printRun<Run extends Measurement>(name: string, run: Run): Run {
  const cpu = (1e6 * run.cpuSeconds) / run.rows;
  printRow(name, run.seconds.toFixed(1), whole(rate(run)), cpu.toFixed(1), whole(megabytes(run)));
  return run;
}
