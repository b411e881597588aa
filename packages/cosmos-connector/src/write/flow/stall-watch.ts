import type { FlowSettings } from "../../options/write-settings.js";

const CHECK_INTERVAL_MS = 250;

/** Notices when a task with rows pending gets nowhere. Being throttled is a sign of life, so it buys more time. */
export class StallWatch {
  #finishedAt = performance.now();
  #heardAt = this.#finishedAt;
  readonly #timer: NodeJS.Timeout;

  constructor(settings: FlowSettings, isWaiting: () => boolean, onStall: (seconds: number) => void) {
    this.#timer = setInterval(() => {
      if (!isWaiting()) this.progressed();
      const now = performance.now();
      if (now - this.#heardAt > settings.stallMs || now - this.#finishedAt > settings.throttledStallMs) {
        onStall(Math.round((now - this.#finishedAt) / 1000));
      }
    }, CHECK_INTERVAL_MS);
  }

  progressed(): void {
    this.#finishedAt = this.#heardAt = performance.now();
  }

  throttled(): void {
    this.#heardAt = performance.now();
  }

  stop(): void {
    clearInterval(this.#timer);
  }
}
