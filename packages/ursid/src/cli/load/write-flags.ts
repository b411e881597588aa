import type { Command } from "commander";

/** The flags of every command that writes to a container. */
export interface WriteFlags {
  readonly deadLetter?: string;
  readonly dryRun?: boolean;
  readonly maxRu?: string;
}

export function addWriteFlags(command: Command): Command {
  return command
    .optionsGroup("Writing:")
    .option("--dead-letter <file>", "add refused rows to this file and carry on; load the file to send them again")
    .option("--max-ru <ru|percent>", "spend at most this many RU/s, or this part of the container's, as in 60%")
    .option("--dry-run", "check every row and estimate the cost, and write nothing");
}
