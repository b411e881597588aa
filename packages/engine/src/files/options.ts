import { OptionTable } from "../options/option-table.js";
import { kinds, type ValueKind } from "../options/value-kinds.js";

const character: ValueKind<string> = {
  expected: "one ASCII character",
  parse: (text) => (/^[!-~]$/.test(text) ? text : undefined),
};

const separator: ValueKind<string> = {
  expected: "text of 1 to 4 bytes, or \\t",
  parse: (text) =>
    text === "\\t" ? "\t" : /^[^\r\n\0]+$/.test(text) && Buffer.byteLength(text) <= 4 ? text : undefined,
};

const folders = {
  recursiveFileLookup: { kind: kinds.boolean, default: false, doc: "Reads the files in a folder's subfolders too." },
} as const;

const text = {
  encoding: {
    kind: kinds.oneOf("UTF-8", "UTF8"),
    alias: "charset",
    default: "UTF-8",
    doc: "A byte-order mark is allowed.",
  },
} as const;

const refusedForText = {
  mode: "FAILFAST",
  dateFormat: null,
  timestampFormat: null,
  lineSep: null,
  pathGlobFilter: null,
};

export const csvOptions = new OptionTable({
  owner: "the csv reader",
  options: {
    header: {
      kind: kinds.boolean,
      default: false,
      doc: "The first row holds the names. Otherwise they are `_c0`, `_c1` and so on.",
    },
    inferSchema: {
      kind: kinds.boolean,
      default: false,
      doc: "Reads every row to choose the types. Otherwise all columns are strings.",
    },
    sep: { kind: separator, alias: "delimiter", doc: "What separates fields. By default a comma." },
    quote: { kind: character, default: '"', doc: "What encloses a field that holds a separator or a line break." },
    escape: { kind: character, doc: "What precedes a quote inside a quoted field. By default the quote is doubled." },
    multiLine: {
      kind: kinds.boolean,
      default: false,
      doc: "Reads with one thread. Quoted line breaks are read without it, but a large file that has them only far down may need it.",
    },
    nullValue: { kind: kinds.text, doc: "Text that means null, as an unquoted empty field always does." },
    ...text,
    ...folders,
  },
  unsupported: {
    ...refusedForText,
    comment: null,
    ignoreLeadingWhiteSpace: "false",
    ignoreTrailingWhiteSpace: "false",
  },
});

export const jsonOptions = new OptionTable({
  owner: "the json reader",
  options: {
    "ursid.read.rawColumn": {
      kind: kinds.name,
      doc: "Adds a column of this name with each record's JSON text. The other columns are then inferred as strings.",
    },
    ...text,
    ...folders,
  },
  ignored: { "since the layout is detected and types are always inferred": ["multiLine", "inferSchema"] },
  unsupported: { ...refusedForText, primitivesAsString: "false", allowComments: "false" },
});

export const parquetOptions = new OptionTable({
  owner: "the parquet reader",
  options: folders,
  ignored: { "since the files' columns are always merged by name": ["mergeSchema"] },
  unsupported: { pathGlobFilter: null },
});
