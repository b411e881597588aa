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

/** Shaped like the service's, and made of numbers that no other version of any resource has together. */
export function etagOf(owner: number, sequence: number, revision: number): string {
  const tag = digits(owner, 8);
  return `"${digits(revision, 8)}-${tag.slice(0, 4)}-${tag.slice(4)}-0000-${digits(sequence, 12)}"`;
}

function digits(value: number, width: number): string {
  return String(value).padStart(width, "0");
}
