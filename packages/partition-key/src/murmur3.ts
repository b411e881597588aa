// MurmurHash3 with seed 0. It runs once per row, so it works on byte ranges and 32-bit halves:
// the packages on npm allocate per call or use BigInt, which costs more than the rest of a row's write.

function readInt32(bytes: Uint8Array, at: number): number {
  return bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16) | (bytes[at + 3]! << 24);
}

/** Up to four little-endian bytes, with zeros for those at or past `end`. */
function readTail(bytes: Uint8Array, at: number, end: number): number {
  let word = 0;
  for (let i = Math.min(end, at + 4) - 1; i >= at; i--) word = (word << 8) | bytes[i]!;
  return word;
}

function scramble32(word: number): number {
  const k = Math.imul(word, 0xcc9e2d51);
  return Math.imul((k << 15) | (k >>> 17), 0x1b873593);
}

/** The unsigned x86 32-bit hash of the first `length` bytes. */
export function murmur32(bytes: Uint8Array, length: number): number {
  let h = 0;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    h ^= scramble32(readInt32(bytes, at));
    h = (Math.imul((h << 13) | (h >>> 19), 5) + 0xe6546b64) | 0;
  }
  h ^= scramble32(readTail(bytes, at, length)) ^ length;
  h = Math.imul(h ^ (h >>> 16), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return (h ^ (h >>> 16)) >>> 0;
}

// Three 64-bit registers, each a high word followed by a low word.
const registers = new Int32Array(6);
const H1 = 0;
const H2 = 2;
const K = 4;

function multiply(r: number, high: number, low: number): void {
  const a = registers[r + 1]!;
  const cross = (a >>> 16) * (low & 0xffff) + (((a & 0xffff) * (low & 0xffff)) >>> 16);
  const other = (a & 0xffff) * (low >>> 16) + (cross & 0xffff);
  const carry = (a >>> 16) * (low >>> 16) + (cross >>> 16) + (other >>> 16);
  registers[r] = carry + Math.imul(registers[r]!, low) + Math.imul(a, high);
  registers[r + 1] = Math.imul(a, low);
}

function add(r: number, high: number, low: number): void {
  const sum = (registers[r + 1]! >>> 0) + (low >>> 0);
  registers[r] = registers[r]! + high + (sum > 0xffffffff ? 1 : 0);
  registers[r + 1] = sum;
}

function rotateLeft(r: number, bits: number): void {
  const swap = bits >>> 5;
  const high = registers[r + swap]!;
  const low = registers[r + 1 - swap]!;
  const by = bits & 31;
  registers[r] = (high << by) | (low >>> (32 - by));
  registers[r + 1] = (low << by) | (high >>> (32 - by));
}

function absorb(r: number, high: number, low: number): void {
  registers[K] = high;
  registers[K + 1] = low;
  if (r === H1) {
    multiply(K, 0x87c37b91 | 0, 0x114253d5);
    rotateLeft(K, 31);
    multiply(K, 0x4cf5ad43, 0x2745937f);
  } else {
    multiply(K, 0x4cf5ad43, 0x2745937f);
    rotateLeft(K, 33);
    multiply(K, 0x87c37b91 | 0, 0x114253d5);
  }
  registers[r]! ^= registers[K]!;
  registers[r + 1]! ^= registers[K + 1]!;
}

function stir(r: number, other: number, bits: number, constant: number): void {
  rotateLeft(r, bits);
  add(r, registers[other]!, registers[other + 1]!);
  multiply(r, 0, 5);
  add(r, 0, constant);
}

function avalanche(r: number): void {
  registers[r + 1]! ^= registers[r]! >>> 1;
  multiply(r, 0xff51afd7 | 0, 0xed558ccd | 0);
  registers[r + 1]! ^= registers[r]! >>> 1;
  multiply(r, 0xc4ceb9fe | 0, 0x1a85ec53);
  registers[r + 1]! ^= registers[r]! >>> 1;
}

function crossAdd(): void {
  add(H1, registers[H2]!, registers[H2 + 1]!);
  add(H2, registers[H1]!, registers[H1 + 1]!);
}

/** Writes the x64 128-bit hash of the first `length` bytes to `out`: the second half, then the first, big-endian. */
export function murmur128(bytes: Uint8Array, length: number, out: DataView, offset: number): void {
  registers[H1] = registers[H1 + 1] = registers[H2] = registers[H2 + 1] = 0;
  let at = 0;
  for (; at + 16 <= length; at += 16) {
    absorb(H1, readInt32(bytes, at + 4), readInt32(bytes, at));
    stir(H1, H2, 27, 0x52dce729);
    absorb(H2, readInt32(bytes, at + 12), readInt32(bytes, at + 8));
    stir(H2, H1, 31, 0x38495ab5);
  }
  absorb(H1, readTail(bytes, at + 4, length), readTail(bytes, at, length));
  absorb(H2, readTail(bytes, at + 12, length), readTail(bytes, at + 8, length));
  registers[H1 + 1]! ^= length;
  registers[H2 + 1]! ^= length;
  crossAdd();
  avalanche(H1);
  avalanche(H2);
  crossAdd();
  out.setInt32(offset, registers[H2]!);
  out.setInt32(offset + 4, registers[H2 + 1]!);
  out.setInt32(offset + 8, registers[H1]!);
  out.setInt32(offset + 12, registers[H1 + 1]!);
}
