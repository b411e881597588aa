import { UrsidError, WriteError, type WriteReport } from "@ursid/engine";
import { onInterrupt } from "../interrupt.js";
import { ProgressDisplay } from "./progress.js";
import { printReport, reportText } from "./report.js";
import type { WriteFlags } from "./write-flags.js";

/** Runs a command that writes to a container. The report is printed whether or not it succeeds. */
export async function runWriteCommand(
  name: string,
  flags: WriteFlags & { readonly json?: boolean },
  run: (display: ProgressDisplay, signal: AbortSignal) => Promise<WriteReport>,
): Promise<void> {
  const signal = onInterrupt();
  const display = new ProgressDisplay(process.stderr);
  try {
    printReport(await run(display, signal), flags);
  } catch (cause) {
    const error = signal.aborted ? new UrsidError("CANCELLED", `The ${name} was interrupted.`) : (cause as UrsidError);
    const report = cause instanceof WriteError ? cause.report : undefined;
    if (flags.json) console.log(JSON.stringify({ ...report, error: { code: error.code, message: error.message } }));
    else if (report && report.rows > 0) {
      const unread = display.totalRows === undefined ? "\n  The input may have more rows, which were not read" : "";
      console.log(reportText(report, display.totalRows) + unread);
    }
    throw error;
  }
}
