// Edits are made on the stored bytes, so that the rest of a document keeps its order and the digits of its numbers.

import { badRequest } from "../protocol/service-error.js";
import { locate, type Member, type Place } from "./locate.js";
import type { Edit, Pointer } from "./read-patch.js";

const NUMBER = /^-?\d/;
const INTEGER = /^-?\d+$/;

/** Gives the edited text of a document, or throws a 400. */
export function applyEdit(body: Buffer, edit: Edit): Buffer {
  const { path } = edit;
  if (edit.op === "move") return move(body, edit.from, path);
  const place = locate(body, path);
  if (edit.op === "remove") return remove(body, path, place);
  const member = edit.op === "replace" ? existing(place, path) : place.member;
  const value = edit.op === "incr" ? increment(body, member, edit.value, path) : edit.value;
  if (!member) return append(body, place, path, value);
  if (edit.op === "add" && place.isArray) return splice(body, member.start, member.start, value, Buffer.from(","));
  return splice(body, member.valueStart, member.end, value);
}

function append(body: Buffer, { isArray, length, close }: Place, path: Pointer, value: Buffer): Buffer {
  const step = path.steps.at(-1)!;
  if (isArray && step !== "-" && step !== String(length)) {
    throw badRequest(`${path.text} is outside its array, which has ${length} item(s).`);
  }
  const lead = (length > 0 ? "," : "") + (isArray ? "" : `${JSON.stringify(step)}:`);
  return splice(body, close, close, Buffer.from(lead), value);
}

function remove(body: Buffer, path: Pointer, place: Place): Buffer {
  let member: Member | undefined = existing(place, path);
  let rest = body;
  // An earlier member of the same name would otherwise come to light.
  while (member) {
    const { start, end, previousEnd, nextStart }: Member = member;
    rest = previousEnd === undefined ? splice(rest, start, nextStart ?? end) : splice(rest, previousEnd, end);
    member = place.isArray ? undefined : locate(rest, path).member;
  }
  return rest;
}

function move(body: Buffer, from: Pointer, path: Pointer): Buffer {
  if (path.text.startsWith(`${from.text}/`)) throw badRequest(`${from.text} cannot be moved into itself.`);
  const place = locate(body, from);
  const { valueStart, end } = existing(place, from);
  return applyEdit(remove(body, from, place), { op: "add", path, value: body.subarray(valueStart, end) });
}

/** Integers add exactly within 64 bits, and all else as doubles. */
function increment(body: Buffer, member: Member | undefined, step: Buffer, path: Pointer): Buffer {
  const by = step.toString();
  if (!NUMBER.test(by)) throw badRequest(`The incr of ${path.text} needs a number as its value.`);
  if (!member) return step;
  const old = body.toString("utf8", member.valueStart, member.end);
  if (!NUMBER.test(old)) throw badRequest(`${path.text} is not a number, so it cannot be incremented.`);
  const sum = Number(old) + Number(by);
  if (!Number.isFinite(sum)) throw badRequest(`The incr of ${path.text} gives a number too large for a double.`);
  const isExact = INTEGER.test(old) && INTEGER.test(by) && Math.abs(sum) <= 2 ** 63;
  return Buffer.from(String(isExact ? BigInt(old) + BigInt(by) : sum));
}

function existing({ member }: Place, path: Pointer): Member {
  if (!member) throw badRequest(`The document has nothing at ${path.text}.`);
  return member;
}

function splice(body: Buffer, start: number, end: number, ...inserted: readonly Buffer[]): Buffer {
  return Buffer.concat([body.subarray(0, start), ...inserted, body.subarray(end)]);
}
