import type { ContainerInfo } from "../client/container-info.js";
import { containerReplaced } from "../client/errors.js";
import type { Operation } from "./operation.js";
import type { TaskConfig } from "./protocol.js";
import { type BufferOwner, RangeBuffer } from "./range-buffer.js";
import { RangeMap } from "./range-map.js";
import { RowHasher } from "./row-hasher.js";

/** A task's buffers, one for each physical partition, and the way from a row to its buffer. */
export class Router {
  readonly hasher: RowHasher;
  readonly #config: TaskConfig;
  readonly #owner: BufferOwner;
  #buffers: RangeMap<RangeBuffer>;

  constructor(config: TaskConfig, owner: BufferOwner) {
    this.hasher = new RowHasher(config.container.key);
    this.#config = config;
    this.#owner = owner;
    this.#buffers = new RangeMap(config.container.ranges, ({ id }) => new RangeBuffer(id, config.bulk, owner));
  }

  /** The buffer for the row that `hasher` saw last. */
  current(): RangeBuffer {
    return this.#buffers.find(this.hasher.bytes, this.hasher.length);
  }

  /** Whether every range has its next request ready, so that more rows would send nothing sooner. */
  isSaturated(): boolean {
    return this.#buffers.values.every((buffer) => buffer.isFull());
  }

  isLive(buffer: RangeBuffer): boolean {
    return this.#buffers.values.includes(buffer);
  }

  /** Sends rows again, ahead of the others, to wherever they belong now. */
  resend(operations: readonly Operation[]): void {
    const groups = new Map<RangeBuffer, Operation[]>();
    for (const operation of operations) {
      this.hasher.hash(operation.batch, operation.row);
      const buffer = this.current();
      if (!groups.get(buffer)?.push(operation)) groups.set(buffer, [operation]);
    }
    for (const [buffer, group] of groups) {
      buffer.putBack(group);
      buffer.flush();
    }
  }

  /** Takes up a new set of ranges, and moves the rows that were waiting for retired ones. */
  update(container: ContainerInfo): void {
    if (container.rid !== this.#config.container.rid) throw containerReplaced(this.#config.target.container);
    const before = new Map(this.#buffers.values.map((buffer) => [buffer.rangeId, buffer]));
    this.#buffers = new RangeMap(
      container.ranges,
      ({ id }) => before.get(id) ?? new RangeBuffer(id, this.#config.bulk, this.#owner),
    );
    for (const { id } of container.ranges) before.delete(id);
    this.resend([...before.values()].flatMap((buffer) => buffer.empty()));
  }

  flush(): void {
    for (const buffer of this.#buffers.values) buffer.flush();
  }

  /** Drops the waiting rows. */
  close(): void {
    for (const buffer of this.#buffers.values) buffer.empty();
  }
}
