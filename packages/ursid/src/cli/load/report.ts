import type { WriteReport } from "@ursid/engine";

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
  ].join("\n");
}
