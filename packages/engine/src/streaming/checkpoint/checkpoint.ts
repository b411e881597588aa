import { existsSync } from "node:fs";
import { join } from "node:path";
import { UrsidError } from "../../common/errors.js";
import { CheckpointFile, unusable } from "./checkpoint-file.js";
import { lockFolder } from "./folder-lock.js";
import { makeFolderDurably } from "./write-durably.js";

/** How far a query has come. A stored format. */
export interface QueryState {
  readonly id: string;
  /** The first batch that the sink has not finished. */
  readonly batchId: number;
  readonly sources: readonly SourceState[];
}

export interface SourceState {
  readonly format: string;
  /** Where that batch begins. */
  readonly start: unknown;
  /** Where it ends, from the moment that the sink may have seen it. */
  readonly end?: unknown;
}

export interface Checkpoint {
  readonly stored: QueryState | undefined;
  save(state: QueryState): Promise<void>;
  close(): void;
}

/** For a query that is not to outlast its run. */
export const NO_CHECKPOINT: Checkpoint = { stored: undefined, save: async () => undefined, close: () => undefined };

/** The whole state is one small file that is replaced, so no crash leaves parts that disagree, and nothing piles up. */
export async function openCheckpoint(folder: string): Promise<Checkpoint> {
  if (["metadata", "offsets"].every((name) => existsSync(join(folder, name)))) {
    throw new UrsidError(
      "CHECKPOINT_MISMATCH",
      `The checkpoint ${folder} is Apache Spark's, which Ursid cannot go on from. Give another checkpointLocation.`,
    );
  }
  const named = (error: unknown) => Promise.reject(error instanceof UrsidError ? error : unusable(folder, error));
  await makeFolderDurably(folder).catch(named);
  const lock = await lockFolder(folder).catch(named);
  const file = new CheckpointFile<QueryState>(join(folder, "checkpoint.json"), "ursid streaming query");
  const save = async (state: QueryState) => {
    await lock.check().catch(named);
    await file.write(state);
  };
  try {
    return { stored: await file.read(), save, close: lock.release };
  } catch (error) {
    lock.release();
    throw error;
  }
}
