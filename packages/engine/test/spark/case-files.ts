// A case file is a list of statements, each ending with a semicolon at the end of a line. README.md has the rules.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

export type Step =
  | { kind: "set"; key: string; value: string }
  | { kind: "view"; name: string; text: string }
  | { kind: "const"; name: string; text: string }
  | Case;

export interface Case {
  kind: "sql" | "chain";
  text: string;
  /** The text and a digest of the setup that it uses, so that no answer outlives a change to either. */
  key: string;
  ordered: boolean;
  approximate: boolean;
  nullability: boolean;
  differs?: string;
}

export type Answer = { error: string } | { names: string[]; types: string[]; nullable?: boolean[]; rows: unknown[][] };

const at = (path: string) => new URL(path, import.meta.url);

export const caseFiles = (): string[] => readdirSync(at("cases")).filter((file) => /\.(sql|chain)$/.test(file));
export const isCase = (step: Step): step is Case => step.kind === "sql" || step.kind === "chain";

function statementsOf(file: string): string[] {
  const text = readFileSync(at(`cases/${file}`), "utf8").replace(/^-- include: (.*)$/gm, (_, name) =>
    readFileSync(at(`cases/${name}`), "utf8"),
  );
  return text.split(/;[ \t]*(?:\r?\n|$)/);
}

function sortsRows(text: string): boolean {
  let outer = text.replace(/'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/g, "");
  while (/\([^()]*\)/.test(outer)) outer = outer.replace(/\([^()]*\)/g, " ");
  return /\border\s+by\b|\.(orderBy|sort) /i.test(outer);
}

export function readSteps(file: string): Step[] {
  const setup = new Map<string, string>();
  const settings = new Map<string, string>();
  const uses = (text: string) => [...setup].filter(([name]) => new RegExp(`\\b${name}\\b`, "i").test(text));
  const digest = (text: string) => createHash("sha256").update(text).digest("hex").slice(0, 6);
  const nullability = /^-- nullability$/m.test(statementsOf(file)[0]);
  return statementsOf(file).flatMap((statement): Step[] => {
    const tag = (name: string) => new RegExp(`^-- ${name}(?:: (.*))?$`, "m").exec(statement);
    const text = statement.replace(/^--.*$/gm, "").trim();
    if (text === "") return [];
    const [, key, value] = /^SET (\S+) = (.*)$/.exec(text) ?? [];
    if (key) {
      settings.set(key, value);
      return [{ kind: "set", key, value }];
    }
    const [, view, query] = /^CREATE (?:OR REPLACE )?TEMP(?:ORARY)? VIEW (\w+) AS\s+(.*)$/s.exec(text) ?? [];
    const [, name, chain] = /^const (\w+) =\s+(.*)$/s.exec(text) ?? [];
    if (view || name) {
      setup.set(view ?? name, digest(text + uses(query ?? chain)));
      return [view ? { kind: "view", name: view, text: query } : { kind: "const", name, text: chain }];
    }
    return [
      {
        kind: file.endsWith(".sql") ? "sql" : "chain",
        text,
        key: `${digest(`${[...settings]} ${uses(text)}`)} ${text}`,
        ordered: tag("unordered") === null && (tag("ordered") !== null || sortsRows(text)),
        approximate: tag("approximate") !== null,
        nullability,
        differs: tag("differs")?.[1],
      },
    ];
  });
}

const VERSION = 1;

export function readAnswers(file: string): Map<string, Answer> {
  const path = at(`answers/${file}.jsonl`);
  if (!existsSync(path)) return new Map();
  const [header, ...lines] = readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  if (header.version !== VERSION) throw new Error(`The answers of ${file} have the unknown version ${header.version}.`);
  return new Map(lines);
}

export function writeAnswers(file: string, spark: string, answers: Iterable<readonly [string, Answer]>): void {
  const lines = [{ version: VERSION, spark }, ...answers].map((line) => `${JSON.stringify(line)}\n`);
  writeFileSync(at(`answers/${file}.jsonl`), lines.join(""));
}
