import { pathFinder } from "../read/pages/json-bytes.js";
import { Page } from "../read/pages/page.js";

const findRid = pathFinder(["_rid"]);

/** Where a quoted `_rid` has the lowest digit of its counter. */
const LOWEST_DIGIT = 12;

/** The documents that a task has read. The service counts `_rid`s up, so 64 neighbours share one entry. */
export class SeenDocuments {
  readonly #digits = new Map<string, string>();

  /** The documents that no earlier page had. */
  keepNew(page: Page): Page {
    const kept: number[] = [];
    for (let index = 0; index < page.count; index++) {
      const rid = findRid(page.array, page.start(index));
      if (!rid || this.#add(rid.toString("latin1"))) kept.push(index);
    }
    return kept.length === page.count ? page : Page.of(kept.map((index) => page.bytes(index).toString()));
  }

  #add(rid: string): boolean {
    const [stem, digit] = [rid.slice(0, LOWEST_DIGIT) + rid.slice(LOWEST_DIGIT + 1), rid[LOWEST_DIGIT] ?? " "];
    const seen = this.#digits.get(stem) ?? "";
    if (seen.includes(digit)) return false;
    this.#digits.set(stem, seen + digit);
    return true;
  }
}
