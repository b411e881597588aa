import { firstLine } from "../client/errors.js";
import type { Exchange, RawResponse } from "../client/exchange.js";

/** What the service said of one operation. Status 0 means that it said nothing. */
export interface ItemResult {
  readonly statusCode: number;
  readonly subStatusCode?: number;
  readonly retryAfterMilliseconds?: number;
  readonly requestCharge?: number;
  readonly message?: string;
}

export interface Reply {
  /** One for each operation, in order. */
  readonly results: readonly ItemResult[];
  /** The results are all the request's own, since it was not taken item by item. */
  readonly whole: boolean;
  readonly requestCharge: number;
}

export type Verdict = "written" | "throttled" | "moved" | "transient" | "refused";

export function readReply({ response, failure }: Exchange, count: number): Reply {
  const header = (name: string) => Number(response?.headers[name]) || 0;
  const requestCharge = header("x-ms-request-charge");
  const whole = (result: ItemResult) => ({
    results: new Array<ItemResult>(count).fill(result),
    whole: true,
    requestCharge,
  });
  if (!response) return whole({ statusCode: 0, message: failure });
  if (requestCharge > 0 && allSucceeded(response, count)) return whole({ statusCode: 200 });
  const body = parseJson(response.body.toString());
  if (Array.isArray(body) && body.length === count && body.every((item) => typeof item?.statusCode === "number")) {
    const charged = requestCharge || body.reduce((sum: number, item: ItemResult) => sum + (item.requestCharge ?? 0), 0);
    return { results: body, whole: false, requestCharge: charged };
  }
  if (response.status < 400)
    return whole({ statusCode: 500, message: "the reply did not have one result for each row" });
  return whole({
    statusCode: response.status,
    subStatusCode: header("x-ms-substatus"),
    retryAfterMilliseconds: header("x-ms-retry-after-ms"),
    message: (body as { message?: string } | undefined)?.message,
  });
}

const STATUS = /"statusCode":20[01][,}]/g;

/** The usual reply, told without building its objects: 200, which means no item failed, and a success for each. */
function allSucceeded({ status, body }: RawResponse, count: number): boolean {
  if (status !== 200) return false;
  const text = body.toString("latin1");
  let found = 0;
  for (STATUS.lastIndex = 0; STATUS.test(text); ) found++;
  // A server that echoes the documents could show a property of theirs.
  return found === count && !text.includes("Body");
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** What to do with an upsert. It is safe to repeat, so an unclear outcome is retried like any transient one. */
export function judge({ statusCode, subStatusCode = 0 }: ItemResult, whole: boolean): Verdict {
  if (statusCode >= 200 && statusCode < 300) return "written";
  switch (statusCode) {
    case 429:
      return "throttled";
    case 410:
      return "moved";
    case 0:
    case 408:
    case 424:
    case 449:
      return "transient";
    case 403:
      return subStatusCode === 3 || subStatusCode === 1008 ? "transient" : "refused";
    case 404:
      return subStatusCode === 1002 || (subStatusCode === 0 && !whole) ? "transient" : "refused";
    case 413:
      return subStatusCode === 3402 ? "transient" : "refused";
    default:
      return statusCode >= 500 ? "transient" : "refused";
  }
}

/** Whether the operation may have been applied in spite of this result. */
export function isUnclear({ statusCode }: ItemResult): boolean {
  return statusCode === 408 || statusCode >= 500;
}

const MEANINGS: Readonly<Record<string, string>> = {
  "400/1001": "the partition key does not match the document",
  "400": "the document or its partition key is not valid",
  "403/1014": "its logical partition is full",
  "409": "it breaks a unique key of the container",
  "413": "the document is too large",
};

export function describeResult({ statusCode, subStatusCode, message }: ItemResult): string {
  const status = subStatusCode ? `${statusCode}/${subStatusCode}` : String(statusCode);
  const meaning = message ? firstLine(String(message)) : (MEANINGS[status] ?? MEANINGS[statusCode]);
  return [statusCode > 0 && `status ${status}`, meaning].filter(Boolean).join(", ");
}
