import { rm } from "node:fs/promises";
import { join } from "node:path";
import { CheckpointFile, checkpointFolder, warn } from "@ursid/engine";
import { FEED } from "../options/feed-options.js";
import type { Feed } from "./feed.js";
import { FeedBatch } from "./feed-batch.js";
import type { FeedReader } from "./feed-reader.js";
import { type FeedOffset, otherContainer } from "./offset.js";

type OffsetFile = CheckpointFile<FeedOffset>;

/** The two files of `batchCheckpointLocation`. It never moves on by itself: the caller renames the end to the start. */
export class BatchCheckpoint {
  readonly #feed: Feed;
  readonly #start: OffsetFile;
  readonly #end: OffsetFile;
  #savedEnd: string | undefined;
  #saving = Promise.resolve();

  constructor(feed: Feed, location: string) {
    const file = (name: string): OffsetFile =>
      new CheckpointFile(join(checkpointFolder(location), name, "0"), "ursid change feed offset");
    this.#feed = feed;
    this.#start = file("startOffset");
    this.#end = file("latestOffset");
  }

  /** The batch to read: the one that an earlier run left, or else the next. */
  async bounds(reader: FeedReader): Promise<{ start: FeedOffset; batch: FeedBatch }> {
    const stored = await this.#restore(this.#start, reader);
    const end = await this.#restore(this.#end, reader);
    const start = stored ?? (await reader.initialOffset());
    // So that "now" stays where it was if this run fails, and so that the caller has a folder to rename into.
    if (!stored) await this.#start.write(start);
    this.#savedEnd = JSON.stringify(end);
    const size = end ? undefined : this.#feed.values[`${FEED}itemCountPerTriggerHint`];
    return { start, batch: new FeedBatch(this.#feed, start, end ?? (await reader.latestOffset(start)), { size }) };
  }

  /** Call only once an action has read up to `end`, so that no rename can pass over unread changes. */
  saveEnd(end: FeedOffset): Promise<void> {
    const save = async () => {
      if (this.#savedEnd !== JSON.stringify(end)) await this.#end.write(end);
      this.#savedEnd = JSON.stringify(end);
    };
    this.#saving = this.#saving.then(save, save);
    return this.#saving;
  }

  async #restore(file: OffsetFile, reader: FeedReader): Promise<FeedOffset | undefined> {
    const stored = await file.read();
    if (!stored) return undefined;
    const { values, identity } = this.#feed;
    // No other mismatch is passed over: this container's offset may be good, and a new start would lose its changes.
    const other = values[`${FEED}batchCheckpointLocation.ignoreWhenInvalid`] && otherContainer(stored, identity);
    if (other) {
      warn(
        "CHECKPOINT_IGNORED",
        `The checkpoint ${file.path} ${other}. It is replaced, since ignoreWhenInvalid is set.`,
      );
      await rm(file.path);
      return undefined;
    }
    const offset = reader.restoreOffset(stored, file.path);
    // This also refuses an offset that is ahead of the feed.
    await reader.latestOffset(offset);
    return offset;
  }
}
