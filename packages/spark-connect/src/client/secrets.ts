import { isSecret } from "@ursid/engine";

// Hiding a value such as "true" or "1" would spoil messages, and protect nothing.
export const SHORTEST_SECRET = 6;

/** What has been sent that no message may repeat, since a server or a proxy may quote it. */
export class Secrets {
  readonly #values: Set<string>;

  constructor(values: readonly string[]) {
    this.#values = new Set(values);
  }

  learn(entries: Iterable<readonly [string, string]>): void {
    for (const [key, value] of entries)
      if (value.length >= SHORTEST_SECRET && isSecret(key, value)) this.#values.add(value);
  }

  readonly hide = (text: string): string =>
    [...this.#values].sort((a, b) => b.length - a.length).reduce((rest, value) => rest.replaceAll(value, "***"), text);
}
