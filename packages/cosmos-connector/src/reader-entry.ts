// The modules that the workers import to read. This file is at the top so that the paths hold in the bundle too.
export const READER_MODULE = new URL("./read/reader-module.js", import.meta.url);
export const MIRROR_MODULE = new URL("./olap/mirror-module.js", import.meta.url);
