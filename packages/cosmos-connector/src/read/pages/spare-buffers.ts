// Buffers that outlive a few responses make the collector go over the whole heap, again and again in a long export.

/** Anything smaller may be a part of the memory that Node's small buffers share. */
const SMALLEST = 2 ** 17;
const MOST = 32;
const GROWTH = 1.25;

/** Gathers a response's body. */
export interface Receiver {
  receive(chunk: Buffer): void;
  body(): Buffer;
}

/** The memory of pages that have been used, for the responses that follow. */
export class SpareBuffers {
  readonly #spare: Buffer[] = [];

  /** Nothing may use these bytes afterwards, nor any others of their response. */
  add({ buffer }: Buffer): void {
    if (buffer.byteLength >= SMALLEST && this.#spare.length < MOST) this.#spare.push(Buffer.from(buffer));
  }

  /** Undefined if there is none to spare. */
  take(): Receiver | undefined {
    const first = this.#spare.pop();
    if (!first) return undefined;
    let room = first;
    let size = 0;
    return {
      receive(chunk) {
        const needed = size + chunk.length;
        if (needed > room.length) room = Buffer.concat([room.subarray(0, size)], Math.ceil(needed * GROWTH));
        size += chunk.copy(room, size);
      },
      body: () => room.subarray(0, size),
    };
  }
}
