import { isSecret } from "@ursid/engine";

// Hiding a value such as "true" or "1" would spoil messages, and protect nothing.
export const SHORTEST_SECRET = 6;

/** The secret within a URL or a connection string, which an error may quote in another form, or alone. */
const PARTS = /:\/\/[^/:@\s]*:([^/@\s]+)@|(?:sig|signature|password|pwd|accountkey)\s*=\s*["']?([^&;"'\s]+)/gi;

const partsOf = (value: string) => [...value.matchAll(PARTS)].map(([, inUrl, named]) => (inUrl ?? named)!);

/** What has been sent that no message may repeat, since a server or a proxy may quote it. */
export class Secrets {
  readonly #values: Set<string>;

  constructor(values: readonly string[]) {
    this.#values = new Set(values);
  }

  learn(entries: Iterable<readonly [string, string]>): void {
    for (const [key, value] of entries)
      for (const secret of [...(isSecret(key, value) ? [value] : []), ...partsOf(value)])
        if (secret.length >= SHORTEST_SECRET) this.#values.add(secret);
  }

  readonly hide = (text: string): string =>
    [...this.#values].sort((a, b) => b.length - a.length).reduce((rest, value) => rest.replaceAll(value, "***"), text);
}
