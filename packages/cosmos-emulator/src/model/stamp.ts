/** When a resource was last written, and how often it has been. */
export interface Stamp {
  readonly ts: number;
  readonly revision: number;
}

export function epochSeconds(): number {
  return Math.floor(Date.now() / 1000);
}

export function nextStamp(previous?: Stamp): Stamp {
  return { ts: epochSeconds(), revision: (previous?.revision ?? 0) + 1 };
}

/** An etag without its quotes: numbers that no other version of any resource has together. */
export function versionTag(owner: number, sequence: number, revision: number): string {
  return `${owner}-${sequence}-${revision}`;
}

export function etagOf(owner: number, sequence: number, revision: number): string {
  return `"${versionTag(owner, sequence, revision)}"`;
}
