import { cosmosOptions } from "../packages/cosmos-connector/dist/index.js";
import { csvOptions, jsonOptions, parquetOptions, sessionSettings } from "../packages/engine/dist/index.js";

/** The text of `docs/options.md`, from the tables that check the options. */
export function optionsPage() {
  return `<!-- Made by \`npm run docs\` from the option tables in the source. -->

# Options

A value is a string, a number or a boolean. Keys and named values ignore case. An unknown key is an error that
suggests the nearest one. On the command line, give any of these as \`--option KEY=VALUE\`.

## cosmos.oltp

Give these to \`df.write.option()\`, or set them on the session as defaults. Keys that begin with neither
\`spark.cosmos.\` nor \`ursid.\` are passed over.

${cosmosOptions.markdown()}

## Session

Give these to \`SparkSession.builder().config()\` or \`spark.conf.set()\`. Other \`spark.*\` keys are kept, and have no effect.

${sessionSettings.markdown()}

## CSV reader

${csvOptions.markdown()}

## JSON reader

${jsonOptions.markdown()}

## Parquet reader

${parquetOptions.markdown()}
`;
}
