/** The module that the workers import. This file is at the top so that the path holds in the bundle too. */
export const WRITER_MODULE = new URL("./write/writer-module.js", import.meta.url);
