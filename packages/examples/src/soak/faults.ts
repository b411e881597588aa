import type { Emulator, Fault, FaultHandle } from "ursid/emulator";

const WHOLE: readonly Fault[] = [
  { kind: "status", status: 429, retryAfterMs: 2 },
  { kind: "status", status: 449 },
  { kind: "status", status: 503 },
  { kind: "status", status: 503, afterApply: true },
  { kind: "status", status: 408, afterApply: true },
  { kind: "reset" },
  { kind: "reset", afterApply: true },
];

const ITEMS: readonly Fault[] = [
  { kind: "items", status: 429, retryAfterMs: 1 },
  { kind: "items", status: 449 },
  { kind: "items", status: 503, afterApply: true },
];

/** Fails this share of the requests whole, fails single items in others, and splits ranges. */
export function injectFaults(cosmos: Emulator, rate: number, seed: number): FaultHandle[] {
  const faults: Fault[] = [
    ...WHOLE.map((fault) => ({ ...fault, rate: rate / WHOLE.length })),
    { kind: "split", rate: rate / 5, times: 4 },
    ...ITEMS.map((fault) => ({ ...fault, rate: rate / 30 })),
  ];
  return faults.map((fault, index) => cosmos.injectFault({ ...fault, seed: (seed * 16 + index) % 2 ** 31 }));
}
