import { type ColumnTable, desc, op, table } from "arquero";
import { readColumns } from "./flight-files.js";
import { AIRPORTS, digest, FLIGHTS, LAST_ROWS, serve } from "./serve.js";

const [flights, airports] = [table(await readColumns(FLIGHTS)), table(await readColumns(AIRPORTS))];

const pairs = (result: ColumnTable, a = "a", b = "b") =>
  digest((result.objects() as Record<string, number>[]).map((row) => [row[a], row[b]]));
const totals = (result: ColumnTable) => Object.values(result.object(0)).map(Number);
const measures = { a: op.count(), b: op.max("delay") };

await serve({
  filter: () =>
    totals(flights.filter("d.delay > 60 && d.distance > 1000").rollup({ a: op.count(), b: op.sum("distance") })),
  group: () => pairs(flights.groupby("origin", "destination").rollup(measures)),
  join: () =>
    pairs(
      flights
        .join(airports, ["origin", "iata"], [["delay"], ["state"]])
        .groupby("state")
        .rollup(measures),
    ),
  window: () =>
    totals(
      flights
        .groupby("origin")
        .orderby(desc("delay"))
        .derive({ rank: op.rank() })
        .ungroup()
        .unorder()
        .rollup({ a: op.sum("rank") }),
    ),
  sort: () => pairs(flights.orderby("delay", "distance").slice(-LAST_ROWS), "delay", "distance"),
});
