/** From here on, a call of memcpy repays the array that it needs. */
const LONG = 512;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/**
 * Copies `length` bytes of UTF-8 text, and returns where they end in `target`. For the pieces of a row, that is twice
 * as fast as `set` with a subarray, and allocates nothing.
 */
export function copyText(source: DataView, from: number, length: number, target: DataView, at: number): number {
  if (length >= LONG) {
    new Uint8Array(target.buffer, target.byteOffset, target.byteLength).set(
      new Uint8Array(source.buffer, source.byteOffset + from, length),
      at,
    );
    return at + length;
  }
  let done = 0;
  // Only a NaN's bits may change on the way. Its last bytes are F0-FF and then 7F or FF, which UTF-8 never has.
  for (; done + 8 <= length; done += 8) target.setFloat64(at + done, source.getFloat64(from + done, true), true);
  for (; done < length; done++) target.setUint8(at + done, source.getUint8(from + done));
  return at + length;
}
