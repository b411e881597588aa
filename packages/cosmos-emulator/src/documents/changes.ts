import type { Container } from "../model/container.js";
import type { KeySpan } from "../model/key-span.js";
import type { Range } from "../model/range.js";
import type { StoredDocument } from "../storage/storage.js";
import type { Version } from "../storage/version.js";
import { renderDocument } from "./render.js";

/** An item of the change feed, as JSON. */
export interface FeedItem {
  readonly lsn: number;
  readonly text: string;
}

/** The documents that were last written after an LSN, as they are now. */
export function* latestVersions(container: Container, range: Range, span: KeySpan, after: number): Iterable<FeedItem> {
  for (const document of container.index.changedAfter(range, span, after)) {
    yield { lsn: document.lsn, text: renderDocument(container, document, `,"_lsn":${document.lsn}`) };
  }
}

/** Every write and delete after an LSN. */
export function* allVersions(container: Container, range: Range, span: KeySpan, after: number): Iterable<FeedItem> {
  for (const version of container.history!.after(range, span, after)) {
    yield { lsn: version.lsn, text: renderVersion(container, version) };
  }
}

function renderVersion(container: Container, { kind, lsn, ts, previousLsn, document, replaced }: Version): string {
  const isDelete = kind === "delete" || kind === "expire";
  const metadata = {
    operationType: isDelete ? "delete" : kind,
    lsn,
    crts: ts,
    previousImageLSN: previousLsn || undefined,
    ...(isDelete && { timeToLiveExpired: kind === "expire", ...identify(container, document) }),
  };
  const previous = container.environment.features.previousImages && (isDelete ? document : replaced);
  const current = isDelete ? "{}" : renderDocument(container, document);
  const rest = previous ? `,"previous":${renderDocument(container, previous)}` : "";
  return `{"current":${current},"metadata":${JSON.stringify(metadata)}${rest}}`;
}

/** The key's values go by their paths without the first slash. An absent one is left out. */
function identify({ keys, record }: Container, { body }: StoredDocument): object {
  const document = JSON.parse(body.toString());
  const { paths } = record.definition.partitionKey;
  const entries = keys.valuesOf(document).map((value, level) => [paths[level]!.slice(1), value]);
  return { id: document.id, partitionKey: Object.fromEntries(entries) };
}
