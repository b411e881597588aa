import { RAW_BODY } from "@ursid/cosmos-connector";
import { columnNamed, DataError, type DataFrame } from "@ursid/engine";
import { printWarning } from "../messages.js";

// Whole strings and anything else, up to where a value begins.
const UP_TO_A_VALUE = String.raw`^(?:"(?:[^"\\]|\\.)*"|[^"])*[:,\[]\s*-?`;
const NOT_JSON = "[NnIi](?:[Aa][Nn]|[Nn][Ff])";
// Whole numbers from about 2^53, and fractions with more digits than any program prints of a double.
const TOO_LONG = String.raw`(?:\d{17}|9\d{15}|[1-9][\d.]{18}|0\.0*[1-9]\d{17})`;

/** Refuses NaN and Infinity, which Python writes and the service does not take, and warns of numbers that it may round. */
export async function checkJsonNumbers(records: DataFrame): Promise<void> {
  const example = async (pattern: string) => {
    const record = columnNamed(RAW_BODY);
    const [row] = await records
      .select(record)
      .filter(record.rlike(UP_TO_A_VALUE + pattern))
      .limit(1)
      .collect();
    return row && String(row[RAW_BODY]).replace(/\s+/g, " ").slice(0, 200);
  };
  const suspect = await example(`(?:${NOT_JSON}|${TOO_LONG})`);
  if (suspect === undefined) return;
  const broken = await example(NOT_JSON);
  if (broken !== undefined) {
    throw new DataError(
      "MALFORMED_RECORD",
      `NaN and Infinity are not JSON, and Cosmos DB refuses them. Write them as null or in quotes. One is in: ${broken}`,
    );
  }
  printWarning(
    `Some numbers have more digits than a double holds. They are sent as they are, but Cosmos DB and its clients may round them. Put them in quotes to be safe. One is in: ${suspect}`,
  );
}
