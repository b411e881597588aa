import { fileURLToPath } from "node:url";

/** The script behind the `ursid` command. */
export const URSID_COMMAND = fileURLToPath(new URL("./cli/bin.js", import.meta.resolve("ursid")));
