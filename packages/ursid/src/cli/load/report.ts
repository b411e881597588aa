import type { DryRun, WriteReport } from "@ursid/engine";
import type { WriteFlags } from "./write-flags.js";

// toLocaleString would spend longer loading its locale than a small load spends writing.
export const count = (value: number): string => String(Math.round(value)).replace(/\B(?=(\d{3})+$)/g, ",");

export function duration(ms: number): string {
  if (ms < 59_950) return `${(ms / 1000).toFixed(1)} s`;
  const seconds = Math.round(ms / 1000);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  return hours > 0 ? `${hours} h ${minutes} min` : `${minutes} min ${seconds % 60} s`;
}

/** The share of attempts that the service put off. */
export function throttledShare({ throttled, written }: Pick<WriteReport, "throttled" | "written">): string {
  return `${throttled === 0 ? 0 : Math.max(1, Math.round((100 * throttled) / (throttled + written)))}%`;
}

const LIMITS = {
  "RU/s": "the container's RU/s",
  budget: "the RU budget",
  "hot range": "one hot physical partition",
  client: "this machine or the network, not by RU/s",
};

/** For a write that ran to its end. A script can tell from the exit code that rows were left over. */
export function printReport(report: WriteReport, { json, deadLetter }: WriteFlags & { json?: boolean }): void {
  if (report.failed + report.unknown > 0) process.exitCode = 1;
  if (json) console.log(JSON.stringify(report));
  else if (report.dryRun) console.log(dryRunText(report, report.dryRun));
  else console.log(reportText(report) + (report.failed > 0 ? `\n  The refused rows are in ${deadLetter}` : ""));
}

function dryRunText({ rows, failed }: WriteReport, found: DryRun): string {
  const { duplicates, estimatedDurationMs: ms } = found;
  const some = <T>(items: readonly T[], text: (item: T) => string) => items.slice(0, 3).map(text).join(", ");
  return [
    `Dry run: nothing was written. ${count(rows)} rows, ${count(found.bytes)} bytes as JSON.`,
    `  ${count(failed)} would be refused`,
    ...found.problems.map((problem) => `    ${problem}`),
    `  ${count(duplicates.rows)} repeat an earlier id and key${duplicates.rows > 0 ? `: ${some(duplicates.examples, ({ id }) => JSON.stringify(id))}` : ""}`,
    `  Hottest keys: ${some(found.hottestKeys, (key) => `${JSON.stringify(key.partitionKey)} (${count(key.rows)})`) || "none"}`,
    `  Skew: the busiest of ${count(found.ranges.length)} physical partitions gets ${found.skew} times the mean`,
    `  Estimate: ${count(found.estimatedRequestCharge)} RU${ms === undefined ? "" : `, ${duration(ms)}`}`,
    `  ${found.basis}`,
  ].join("\n");
}

/** After a failure, the input may have more rows than the writers were handed. */
export function reportText(report: WriteReport, totalRows?: number): string {
  const perSecond = (value: number) => count((1000 * value) / Math.max(1, report.durationMs));
  const total = totalRows ?? report.rows;
  const leftovers = [
    [report.skipped, "skipped"],
    [report.failed, "failed"],
    [report.unknown, "unknown (may be stored)"],
    [report.notAttempted + total - report.rows, "not attempted"],
  ] as const;
  return [
    `Wrote ${count(report.written)} of ${count(total)} rows in ${duration(report.durationMs)} (${perSecond(report.written)} rows/s).`,
    ...leftovers.filter(([rows]) => rows > 0).map(([rows, what]) => `  ${count(rows)} ${what}`),
    `  ${count(report.requestCharge)} RU (${perSecond(report.requestCharge)} RU/s), ${throttledShare(report)} of attempts throttled`,
    ...(report.limitedBy
      ? [`  Limited by ${LIMITS[report.limitedBy]}${report.hotRange ? ` (${report.hotRange})` : ""}`]
      : []),
  ].join("\n");
}
