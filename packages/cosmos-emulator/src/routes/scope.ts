import type { Container } from "../model/container.js";
import { KeySpan } from "../model/key-span.js";
import type { Range } from "../model/range.js";
import type { Request } from "../protocol/request.js";
import { badRequest, rangeGone } from "../protocol/service-error.js";
import { namedRange } from "./addressing.js";

/** The part of a container that a query or feed reads. */
export interface Scope {
  /** Whether the request chose it; if not, it is the whole container. */
  readonly isChosen: boolean;
  readonly span: KeySpan;
  /** The ranges that it touches. */
  readonly ranges: readonly Range[];
}

/** `fixedEpk` is that of the only key which the query's filter lets through. */
export function readScope(request: Request, container: Container, fixedEpk?: string): Scope {
  const { keys } = container;
  const keyText = request.partitionKey;
  const key = keyText === undefined ? undefined : keys.parse(keyText, 1);
  const range = namedRange(request, container);
  const start = readEpk(request, "x-ms-start-epk");
  const end = readEpk(request, "x-ms-end-epk");
  if (range && key?.values.length === keys.paths.length && !range.holds(key.epk)) throw rangeGone(range.id);

  // A key covers itself and, if it is a prefix, the longer keys that begin with it.
  const minInclusive = [key?.epk, fixedEpk, range?.minInclusive, start].reduce<string>(
    (a, b = a) => (b > a ? b : a),
    "",
  );
  const maxExclusive = [key && `${key.epk}FF`, fixedEpk && `${fixedEpk}FF`, range?.maxExclusive, end].reduce<string>(
    (a, b = a) => (b < a ? b : a),
    "FF",
  );
  const touches = (other: Range) => other.minInclusive < maxExclusive && minInclusive < other.maxExclusive;
  return {
    isChosen: (key ?? range ?? start ?? end) !== undefined,
    span: new KeySpan(minInclusive, maxExclusive, key ? keys.namePrefix(key) : ""),
    ranges: range ? [range] : container.ranges.live.filter(touches),
  };
}

function readEpk(request: Request, header: string): string | undefined {
  const epk = request.header(header);
  if (epk !== undefined && !/^(?:[0-9a-f]{2})+$/i.test(epk)) throw badRequest(`${header} must be bytes in hex.`);
  return epk?.toUpperCase();
}
