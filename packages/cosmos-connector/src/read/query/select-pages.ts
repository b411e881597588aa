import { OPEN_OBJECT } from "../pages/json-bytes.js";
import { Page } from "../pages/page.js";
import type { PageClient } from "../pages/page-client.js";
import { type PageOptions, queryPages } from "../pages/query-pages.js";
import type { Selection } from "../protocol.js";
import { mergeGroups } from "./merge-groups.js";
import { mergeSorted } from "./merge-sorted.js";
import { isDistinct, isGrouped, type QueryInfo } from "./query-plan.js";
import { canonical } from "./values.js";

type Rows = AsyncIterable<string[]>;

/** The documents of a selection, up to `limit`. A row that is no object comes as `{"_value": row}`. */
export async function* selectPages(
  client: PageClient,
  selection: Selection,
  { limit = Number.POSITIVE_INFINITY, ...options }: PageOptions & { readonly limit?: number | undefined } = {},
): AsyncGenerator<Page> {
  let left = limit;
  if (left === 0) return;
  const pageSize = Math.min(options.pageSize ?? client.access.paging.pageSize, limit);
  for await (const whole of pagesOf(client, selection, { ...options, pageSize })) {
    const page = asObjects(whole.first(left));
    left -= page.count;
    yield page;
    if (left === 0) return;
  }
}

async function* pagesOf(client: PageClient, { ranges, queries, merge }: Selection, options: PageOptions) {
  for (const query of queries) {
    if (!merge) {
      yield* queryPages(client, query, ranges, options);
      continue;
    }
    let rows: Rows = merge.orderBy?.length
      ? mergeSorted(client, query, ranges, merge.orderBy)
      : textsOf(queryPages(client, query, ranges));
    if (isGrouped(merge)) rows = mergeGroups(rows, merge);
    if (isDistinct(merge)) rows = distinct(rows);
    for await (const batch of cut(rows, merge)) if (batch.length > 0) yield Page.of(batch, options.without);
  }
}

async function* textsOf(pages: AsyncIterable<Page>): Rows {
  for await (const page of pages) yield page.texts();
}

async function* distinct(rows: Rows): Rows {
  const seen = new Set<string>();
  for await (const batch of rows) yield batch.filter((row) => seen.size < seen.add(canonical(JSON.parse(row))).size);
}

async function* cut(rows: Rows, { top, offset, limit }: QueryInfo): Rows {
  let start = offset ?? 0;
  let end = start + (top ?? limit ?? Number.POSITIVE_INFINITY);
  for await (const batch of rows) {
    yield batch.slice(Math.max(start, 0), end);
    start -= batch.length;
    end -= batch.length;
    if (end <= 0) return;
  }
}

function asObjects(page: Page): Page {
  for (let index = 0; index < page.count; index++) {
    if (page.array[page.start(index)] === OPEN_OBJECT) continue;
    return Page.of(page.texts().map((row) => (row.startsWith("{") ? row : `{"_value":${row}}`)));
  }
  return page;
}
