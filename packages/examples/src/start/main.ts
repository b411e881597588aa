// `npm start`: the main job on a public file, or with arguments, the `ursid` command.
import { startEmulator } from "ursid/emulator";
import { loadOwnFile, runUrsid } from "./own-file.js";
import { loadZipcodes } from "./zipcodes.js";

const args = process.argv.slice(2);
if (args.length > 0) {
  process.exitCode = await (args[0] === "load" ? loadOwnFile(args) : runUrsid(args));
} else {
  const cosmos = await startEmulator();
  await loadZipcodes(cosmos).finally(() => cosmos.close());
  console.log("\nNow try a file of your own:  npm start -- load FILE --id COLUMN");
}
