// Resource ids. Clients take them apart, so the byte layout is the service's.

const CONTAINER_MARK = 0x80000000;
const RANGE_MARK = 0x50;

function encode(bytes: Buffer): string {
  return bytes.toString("base64").replaceAll("/", "-");
}

function decode(rid: string): Buffer {
  return Buffer.from(rid.replaceAll("-", "/"), "base64");
}

export function offerRid(owner: number): string {
  const bytes = Buffer.alloc(3);
  bytes.writeUIntLE(owner, 0, 3);
  return encode(bytes);
}

export function databaseRid(database: number): string {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(database);
  return encode(bytes);
}

export function isDatabaseRid(text: string): boolean {
  return /^[A-Za-z0-9+-]{6}==$/.test(text);
}

/** The rids of one container and of what it holds. */
export class ContainerRids {
  readonly container: string;
  readonly #bytes = Buffer.alloc(16);

  constructor(database: number, container: number) {
    this.#bytes.writeUInt32LE(database);
    this.#bytes.writeUInt32BE(CONTAINER_MARK + container, 4);
    this.container = encode(this.#bytes.subarray(0, 8));
  }

  document(sequence: number): string {
    return this.#child(sequence, 0);
  }

  range(id: number): string {
    return this.#child(id, RANGE_MARK);
  }

  /** The inverse of `document`; undefined for any other text. */
  sequenceOf(rid: string): number | undefined {
    const bytes = decode(rid);
    if (bytes.length !== 16) return undefined;
    const sequence = bytes.readUIntLE(8, 6);
    return sequence > 0 && this.document(sequence) === rid ? sequence : undefined;
  }

  #child(counter: number, mark: number): string {
    this.#bytes.writeUIntLE(counter, 8, 6);
    this.#bytes[15] = mark;
    return encode(this.#bytes);
  }
}
