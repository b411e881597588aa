import { UrsidError } from "@ursid/engine/worker";
import type { QueryInfo } from "./query-plan.js";
import { canonical, compareValues, textFinder } from "./values.js";

/** One range's, or one page's, share of an aggregate. */
interface Partial {
  readonly item?: unknown;
  readonly item2?: unknown;
}

interface Summary {
  readonly count: number;
  readonly sum?: number;
  readonly min?: unknown;
  readonly max?: unknown;
}

/** One column of the answer: an aggregate, or a value that its whole group shares. */
interface Output {
  readonly name?: string;
  readonly aggregate: string | null | undefined;
  readonly textIn: (row: string) => string | undefined;
}

const total = (values: readonly unknown[]) => values.reduce<number>((sum, value) => sum + (value as number), 0);

/** Only the shares that saw a value. Older services send the bare value. */
function summaries(partials: readonly Partial[], field: keyof Summary): Summary[] {
  return partials
    .map(({ item, item2 = item }) =>
      typeof item2 === "object" && item2 ? (item2 as Summary) : { count: Number(item2 !== undefined), [field]: item2 },
    )
    .filter(({ count }) => count > 0);
}

function extreme(partials: readonly Partial[], field: "min" | "max"): unknown {
  const values = summaries(partials, field).map((summary) => summary[field]);
  return values.includes(undefined) ? undefined : values.sort(compareValues).at(field === "min" ? 0 : -1);
}

// A share that is undefined met a value of the wrong type, and that makes the whole undefined.
const AGGREGATES: Readonly<Record<string, (partials: readonly Partial[]) => unknown>> = {
  Count: (partials) => total(partials.map(({ item }) => item)),
  Sum: (partials) => total(partials.map(({ item }) => item)),
  Average(partials) {
    const seen = summaries(partials, "sum");
    return total(seen.map(({ sum }) => sum)) / total(seen.map(({ count }) => count));
  },
  Min: (partials) => extreme(partials, "min"),
  Max: (partials) => extreme(partials, "max"),
};

/** The rows of an aggregate or a GROUP BY, from each range's share of them. All the groups are held in memory. */
export async function* mergeGroups(batches: AsyncIterable<string[]>, info: QueryInfo): AsyncGenerator<string[]> {
  const groups = new Map<string, string[]>();
  for await (const batch of batches) {
    for (const row of batch) {
      const key = canonical(JSON.parse(row).groupByItems ?? null);
      if (!groups.get(key)?.push(row)) groups.set(key, [row]);
    }
  }
  const outputs = outputsOf(info);
  yield [...groups.values()].flatMap((rows) => {
    const texts = outputs.map((output) => combine(output, rows));
    if (info.hasSelectValue) return texts[0] ?? [];
    const members = texts.flatMap((text, at) => (text ? `${JSON.stringify(outputs[at]!.name)}:${text}` : []));
    return `{${members}}`;
  });
}

function outputsOf({
  hasSelectValue,
  aggregates,
  groupByExpressions,
  groupByAliasToAggregateType,
}: QueryInfo): Output[] {
  if (hasSelectValue) {
    return [{ aggregate: aggregates?.[0], textIn: groupByExpressions?.length ? textFinder("payload") : textFinder() }];
  }
  return Object.entries(groupByAliasToAggregateType ?? {}).map(([name, aggregate]) => ({
    name,
    aggregate,
    textIn: textFinder("payload", name),
  }));
}

function combine({ aggregate, textIn }: Output, rows: readonly string[]): string | undefined {
  if (!aggregate) return textIn(rows[0]!);
  const finish = AGGREGATES[aggregate];
  if (!finish) throw new UrsidError("UNSUPPORTED", `The aggregate ${aggregate} cannot be combined over ranges.`);
  const value = finish(rows.flatMap((row) => JSON.parse(textIn(row) ?? "{}")));
  return Number.isNaN(value) ? undefined : JSON.stringify(value);
}
