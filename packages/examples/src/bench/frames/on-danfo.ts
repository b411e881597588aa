import { DataFrame, merge } from "danfojs-node";
import { readColumns } from "./flight-files.js";
import { AIRPORTS, digest, FLIGHTS, LAST_ROWS, serve } from "./serve.js";

const flights = new DataFrame(await readColumns(FLIGHTS));
const airports = new DataFrame(await readColumns(AIRPORTS)).rename({ iata: "origin" });

const valuesOf = (frame: DataFrame, name: string) => frame.column(name).values as number[];
const pairs = (frame: DataFrame, a: string, b: string) => {
  const second = valuesOf(frame, b);
  return digest(valuesOf(frame, a).map((value, index) => [value, second[index]]));
};
const measure = (frame: DataFrame, keys: string[]) =>
  pairs(frame.groupby(keys).agg({ delay: ["count", "max"] }), "delay_count", "delay_max");

await serve({
  filter() {
    const late = flights.query(flights.column("delay").gt(60).and(flights.column("distance").gt(1000)));
    return [late.shape[0]!, late.column("distance").sum()];
  },
  group: () => measure(flights, ["origin", "destination"]),
  join: () => measure(merge({ left: flights, right: airports, on: ["origin"], how: "inner" }), ["state"]),
  // danfo has no windows, so each group is ranked by a loop.
  window() {
    let total = 0;
    for (const { delay } of Object.values(flights.groupby(["origin"]).colDict) as { delay: number[] }[]) {
      const sorted = delay.toSorted((a, b) => b - a);
      let rank = 0;
      for (const [index, value] of sorted.entries()) {
        if (value !== sorted[index - 1]) rank = index + 1;
        total += rank;
      }
    }
    return [total];
  },
  // It sorts by one column only, so the two are made one.
  sort() {
    const key = flights.column("delay").mul(10_000).add(flights.column("distance"));
    return pairs(flights.addColumn("key", key).sortValues("key").tail(LAST_ROWS), "delay", "distance");
  },
});
