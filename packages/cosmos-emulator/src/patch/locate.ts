import { ARRAY, JsonReader, OBJECT } from "../json/reader.js";
import { badRequest } from "../protocol/service-error.js";
import type { Pointer } from "./read-patch.js";

/** Byte offsets. A member of an object starts at its name; an item of an array has `start` equal to `valueStart`. */
export interface Member {
  readonly start: number;
  readonly valueStart: number;
  readonly end: number;
  /** Where the member before it ends, if there is one. */
  readonly previousEnd: number | undefined;
  /** Where the member after it starts, if there is one. */
  nextStart?: number;
}

/** The object or array that a pointer's last step looks into. */
export interface Place {
  readonly isArray: boolean;
  readonly length: number;
  /** The offset of its closing bracket. */
  readonly close: number;
  /** The member that the step names. Of equal names the last counts, as in `JSON.parse`. */
  readonly member: Member | undefined;
}

export function locate(body: Buffer, { text, steps }: Pointer): Place {
  const json = new JsonReader(body);
  for (let i = 0; ; i++) {
    const place = search(json, steps[i]!);
    if (place && i === steps.length - 1) return place;
    if (!place?.member) throw badRequest(`The document has no object or array that could hold ${text}.`);
    json.at = place.member.valueStart;
  }
}

function search(json: JsonReader, step: string): Place | undefined {
  const kind = json.peek();
  if (kind !== OBJECT && kind !== ARRAY) return undefined;
  const isArray = kind === ARRAY;
  const names = isArray ? [] : [Buffer.from(step)];
  let member: Member | undefined;
  let previousEnd: number | undefined;
  let length = 0;
  for (let more = json.open(kind); more; more = json.next(kind), length++) {
    json.peek();
    const start = json.at;
    if (member) member.nextStart ??= start;
    const isIt = isArray ? step === String(length) : json.name(names) === 0;
    json.peek();
    const valueStart = json.at;
    json.skip();
    if (isIt) member = { start, valueStart, end: json.at, previousEnd };
    previousEnd = json.at;
  }
  return { isArray, length, close: json.at - 1, member };
}
