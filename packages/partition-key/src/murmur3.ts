// MurmurHash3 with seed 0. It runs once per row, so it works on byte ranges: the packages on npm allocate on each
// call, which costs more than the rest of a row's write.

/** Up to four little-endian bytes, with zeros for those at or past `end`. */
function readWord(bytes: Uint8Array, at: number, end: number): number {
  if (at + 4 <= end) return bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16) | (bytes[at + 3]! << 24);
  let word = 0;
  for (let i = end - 1; i >= at; i--) word = (word << 8) | bytes[i]!;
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
    h ^= scramble32(readWord(bytes, at, length));
    h = (Math.imul((h << 13) | (h >>> 19), 5) + 0xe6546b64) | 0;
  }
  h ^= scramble32(readWord(bytes, at, length)) ^ length;
  h = Math.imul(h ^ (h >>> 16), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return (h ^ (h >>> 16)) >>> 0;
}

// V8 compiles BigInt arithmetic to machine words, with no allocation, while each result is cut by `asUintN` and rests
// in a typed array. One that is returned from a function, or carried round a loop, is allocated.
const state = new BigUint64Array(2);
const block = new BigUint64Array(2);
const stateWords = new Int32Array(state.buffer);
const blockWords = new Int32Array(block.buffer);

/** Mixes `block` into `state`. The last one, padded with zeros, is not stirred. */
function absorb(isLast: boolean): void {
  const k1 = BigInt.asUintN(64, block[0]! * 0x87c37b91114253d5n);
  const k2 = BigInt.asUintN(64, block[1]! * 0x4cf5ad432745937fn);
  const h1 = BigInt.asUintN(64, state[0]! ^ (((k1 << 31n) | (k1 >> 33n)) * 0x4cf5ad432745937fn));
  const h2 = BigInt.asUintN(64, state[1]! ^ (((k2 << 33n) | (k2 >> 31n)) * 0x87c37b91114253d5n));
  if (isLast) {
    state[0] = h1;
    state[1] = h2;
  } else {
    state[0] = BigInt.asUintN(64, (((h1 << 27n) | (h1 >> 37n)) + state[1]!) * 5n + 0x52dce729n);
    state[1] = BigInt.asUintN(64, (((h2 << 31n) | (h2 >> 33n)) + state[0]!) * 5n + 0x38495ab5n);
  }
}

function avalanche(half: number): void {
  const a = state[half]!;
  const b = BigInt.asUintN(64, (a ^ (a >> 33n)) * 0xff51afd7ed558ccdn);
  const c = BigInt.asUintN(64, (b ^ (b >> 33n)) * 0xc4ceb9fe1a85ec53n);
  state[half] = BigInt.asUintN(64, c ^ (c >> 33n));
}

function crossAdd(): void {
  state[0] = BigInt.asUintN(64, state[0]! + state[1]!);
  state[1] = BigInt.asUintN(64, state[0]! + state[1]!);
}

/** Writes the x64 128-bit hash of the first `length` bytes to `out`: the second half, then the first, big-endian. */
export function murmur128(bytes: Uint8Array, length: number, out: DataView, offset: number): void {
  state[0] = state[1] = 0n;
  for (let at = 0; at <= length; at += 16) {
    for (let word = 0; word < 4; word++) blockWords[word] = readWord(bytes, at + 4 * word, length);
    absorb(at + 16 > length);
  }
  stateWords[0]! ^= length;
  stateWords[2]! ^= length;
  crossAdd();
  avalanche(0);
  avalanche(1);
  crossAdd();
  for (let word = 0; word < 4; word++) out.setInt32(offset + 4 * word, stateWords[3 - word]!);
}
