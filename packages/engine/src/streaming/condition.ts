import { AnalysisError } from "../common/errors.js";
import { LONGEST_WAIT_MS } from "./trigger.js";

/** Lets callers wait until some state has changed to their liking. One that gives up leaves nothing behind. */
export class Condition {
  readonly #waiting = new Set<() => void>();

  get isAwaited(): boolean {
    return this.#waiting.size > 0;
  }

  /** Call after each change. */
  notify(): void {
    for (const look of this.#waiting) look();
  }

  /** Resolves to true once `holds` does, or to false after `timeoutMs`. */
  async until(holds: () => boolean, timeoutMs?: number): Promise<boolean> {
    if (timeoutMs !== undefined && !(typeof timeoutMs === "number" && timeoutMs >= 0 && timeoutMs <= LONGEST_WAIT_MS))
      throw new AnalysisError(
        "INVALID_ARGUMENT",
        `A timeout must be milliseconds, from 0 to 24 days, not ${timeoutMs}.`,
      );
    if (holds()) return true;
    return new Promise((resolve) => {
      const finish = (outcome: boolean) => {
        clearTimeout(timer);
        this.#waiting.delete(look);
        resolve(outcome);
      };
      const look = () => holds() && finish(true);
      const timer = timeoutMs === undefined ? undefined : setTimeout(finish, timeoutMs, false);
      this.#waiting.add(look);
    });
  }
}
