import type { Emulator } from "ursid/emulator";

export const SOURCES = ["latest", "versions"] as const;

/** The same numbers from 0 up to, but not including, a bound, for the same seed. */
export function seeded(seed: number): (bound: number) => number {
  let state = seed >>> 0;
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** Changes both sources. Most documents are never touched again, so that a later write cannot hide a lost one. */
export class Traffic {
  changes = 0;
  readonly #cosmos: Emulator;
  readonly #random: (bound: number) => number;
  #made = 0;

  constructor(cosmos: Emulator, seed: number) {
    this.#cosmos = cosmos;
    this.#random = seeded(seed);
  }

  async step(): Promise<void> {
    const created = Array.from({ length: 1 + this.#random(6) }, () => this.#document(this.#made++));
    const updated = this.#document(this.#recent());
    const transaction = Array.from({ length: this.#random(8) === 0 ? 12 : 0 }, () => ({
      ...this.#document(this.#made++),
      pk: "shared",
    }));
    for (const container of SOURCES) {
      await this.#cosmos.writeDocuments("db", container, [...created, updated]);
      if (transaction.length > 0) await this.#cosmos.writeDocuments("db", container, transaction, { atomic: true });
    }
    const doomed = this.#document(this.#recent());
    await this.#cosmos.writeDocuments("db", "versions", [doomed]);
    await this.#cosmos.deleteDocuments("db", "versions", [doomed]);
    this.changes += 2 * (created.length + 1 + transaction.length) + 2;
  }

  #recent(): number {
    return this.#made - 1 - this.#random(Math.min(this.#made, 200));
  }

  #document(number: number) {
    return { id: String(number), pk: `key${number % 97}`, value: this.#random(1e9) };
  }
}
