import { readdirSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { folderWith, manyRows, setup } from "./support.js";

const SLOW = { partitionKey: "/id", throughput: 2000 };

const asTerminal = (columns) => [
  "--import",
  `data:text/javascript,Object.assign(process.stderr,{isTTY:true,columns:${columns}})`,
];

test("a terminal gets one line that redraws itself and fits", async () => {
  const { cosmos, start } = await setup({ "a.csv": manyRows(900) }, SLOW);
  const env = { COSMOS_CONNECTION_STRING: cosmos.connectionString, TERM: "xterm" };
  const { stderr } = await start(["a.csv"], env, asTerminal(80)).ended;
  const frames = stderr.replaceAll("\x1b[K", "").split("\n").at(-1).split("\r");
  expect(frames).toContainEqual(
    expect.stringMatching(/^█+░+ \d+\/900 rows +[\d,]+ rows\/s +[\d,]+ RU\/s +\d+% throttled +[\d.]+ s left$/),
  );
  expect(Math.max(...frames.map((frame) => frame.length))).toBeLessThan(80);
  expect(frames.at(-1)).toBe("");
});

test("Ctrl-C ends a load with a true report and no temporary files, after plain lines of progress", async () => {
  const { cosmos, start } = await setup({ "a.csv": manyRows(50_000) }, SLOW);
  const temporary = folderWith();
  const { child, output, ended } = start(["a.csv", "--json", "--option", `ursid.tempDirectory=${temporary}`]);
  await vi.waitFor(() => expect(output.stderr).toMatch(/^[1-9][\d,]*\/50,000 rows, .* left$/m), { timeout: 30_000 });
  child.kill("SIGINT");
  const { code, stdout, stderr } = await ended;
  expect(code).toBe(130);
  expect(JSON.parse(stdout)).toMatchObject({ written: await cosmos.count("db", "c"), error: { code: "CANCELLED" } });
  expect(stderr).not.toMatch(/[^\P{Cc}\n]/u);
  expect(readdirSync(temporary)).toEqual([]);
});
