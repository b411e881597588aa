import { CLOSE_ARRAY, COMMA, eachElement, eachMember, OPEN_OBJECT, sameBytes, skipValue } from "./json-bytes.js";

/**
 * Finds where each element ends in the JSON array that `bytes` begins with. In place, it closes the gaps between the
 * elements and cuts the named properties out of each. Returns what is left of the array, and those ends in it.
 */
export function splitArray(bytes: Buffer, without: readonly string[]): [array: Buffer, ends: number[]] {
  const names = without.map((name) => Buffer.from(JSON.stringify(name)));
  const ends: number[] = [];
  let written = 0;
  // The bytes from here on have yet to be moved up to `written`.
  let unmoved = 0;
  let lastEnd = 1;
  let keptEnd = 0;
  let leadingCut = 0;

  function cut(start: number, end: number): void {
    if (start > unmoved) {
      if (written < unmoved) bytes.copyWithin(written, unmoved, start);
      written += start - unmoved;
    }
    unmoved = end;
  }

  function isUnwanted(start: number, end: number): boolean {
    for (const name of names) if (sameBytes(bytes, start, end, name)) return true;
    return false;
  }

  // A property goes with the comma before it or, when it is the first, with the one after.
  function visitMember(name: number, nameEnd: number, value: number): number {
    const end = skipValue(bytes, value);
    if (isUnwanted(name, nameEnd)) {
      cut(keptEnd || leadingCut, end);
    } else {
      if (keptEnd === 0 && name > leadingCut) cut(leadingCut, name);
      keptEnd = end;
    }
    return end;
  }

  const after = eachElement(bytes, 0, (start) => {
    const gap = ends.length === 0 ? lastEnd : lastEnd + 1;
    if (start > gap) {
      if (ends.length > 0) bytes[lastEnd] = COMMA;
      cut(gap, start);
    }
    keptEnd = 0;
    leadingCut = start + 1;
    const filtered = names.length > 0 && bytes[start] === OPEN_OBJECT;
    lastEnd = filtered ? eachMember(bytes, start, visitMember) : skipValue(bytes, start);
    ends.push(written + lastEnd - unmoved);
    return lastEnd;
  });
  cut(lastEnd, after);
  bytes[written] = CLOSE_ARRAY;
  return [bytes.subarray(0, written + 1), ends];
}
