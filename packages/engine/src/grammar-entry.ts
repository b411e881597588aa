import { createRequire } from "node:module";

/** Loads the parser that the build generates. This file is at the top so that the path holds in the bundle too. */
export const loadGrammar = (): { parse(text: string, options: object): unknown } =>
  createRequire(import.meta.url)("./sql-grammar.cjs");
