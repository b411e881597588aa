import { connect, literal } from "./flight-files.js";
import { AIRPORTS, digest, FLIGHTS, LAST_ROWS, ROWS, serve } from "./serve.js";

const connection = await connect();
const [flights, airports] = [FLIGHTS, AIRPORTS].map(literal);

const rowsOf = async (sql: string) => (await connection.runAndReadAll(sql)).getRowObjectsJS();
const pairs = async (sql: string) => digest((await rowsOf(sql)).map(({ a, b }) => [a, b]));
const totals = async (sql: string) => Object.values((await rowsOf(sql))[0]!).map(Number);

await serve({
  filter: () => totals(`SELECT count(*), sum(distance) FROM ${flights} WHERE delay > 60 AND distance > 1000`),
  group: () => pairs(`SELECT origin, destination, count(*) AS a, max(delay) AS b FROM ${flights} GROUP BY ALL`),
  join: () =>
    pairs(
      `SELECT state, count(*) AS a, max(delay) AS b FROM ${flights} JOIN ${airports} ON origin = iata GROUP BY ALL`,
    ),
  window: () =>
    totals(`SELECT sum(r) FROM (SELECT rank() OVER (PARTITION BY origin ORDER BY delay DESC) AS r FROM ${flights})`),
  async sort() {
    const rows = await rowsOf(`FROM ${flights} ORDER BY delay, distance OFFSET ${ROWS - LAST_ROWS}`);
    return digest(rows.map(({ delay, distance }) => [delay, distance]));
  },
});
