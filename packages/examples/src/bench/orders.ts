// The benchmark's data: ten columns that make a document of about 200 bytes, with the ids 0, 1, 2 and so on.
import { createReadStream } from "node:fs";
import { writeFile } from "node:fs/promises";

export const SCHEMA =
  "id string, pk string, sku string, city string, quantity int, price double, discount double, paid boolean, placed string, note string";

const CITIES = ["Oslo", "Lisbon", "Nairobi", "Montevideo", "Wellington", "Kraków", "Vancouver"];
const WORDS = ["leave", "at", "the", "front", "door", "ring", "twice", "fragile", "gift", "wrap", "after", "noon"];
const LINES_PER_WRITE = 1000;

/** `padding` makes each row that many bytes longer. */
export function writeOrders(path: string, rows: number, padding = 0): Promise<void> {
  let seed = 1;
  const random = (below: number) => {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
  const line = (id: number) => {
    const placed = new Date(1_700_000_000_000 + random(30_000_000) * 1000).toISOString();
    const note = Array.from({ length: 4 }, () => WORDS[random(WORDS.length)]).join(" ") + ".".repeat(padding);
    const item = `SKU-${10_000 + random(90_000)},${CITIES[random(CITIES.length)]},${1 + random(20)}`;
    return `${id},customer-${random(100_000)},${item},${random(50_000) / 100},${random(30) / 100},${random(4) > 0},${placed},${note}\n`;
  };
  function* chunks() {
    yield `${SCHEMA.replace(/ \w+(,|$) ?/g, "$1")}\n`;
    for (let first = 0; first < rows; first += LINES_PER_WRITE) {
      yield Array.from({ length: Math.min(LINES_PER_WRITE, rows - first) }, (_, n) => line(first + n)).join("");
    }
  }
  // Flushed, so that the first program does not run beside the writing back.
  return writeFile(path, chunks(), { flush: true });
}

export type Order = ReturnType<typeof toOrder>;

/** The documents, `size` at a time. Splitting at commas is right for this file alone, and faster than any parser. */
export async function* readOrders(path: string, size: number): AsyncGenerator<Order[]> {
  let batch: Order[] = [];
  let rest = "";
  let header = true;
  for await (const chunk of createReadStream(path, "utf8")) {
    const lines = (rest + chunk).split("\n");
    rest = lines.pop()!;
    for (const line of header ? lines.slice(1) : lines) {
      if (batch.push(toOrder(line)) < size) continue;
      yield batch;
      batch = [];
    }
    header = false;
  }
  if (batch.length > 0) yield batch;
}

function toOrder(line: string) {
  const cells = line.split(",");
  return {
    id: cells[0]!,
    pk: cells[1]!,
    sku: cells[2]!,
    city: cells[3]!,
    quantity: Number(cells[4]),
    price: Number(cells[5]),
    discount: Number(cells[6]),
    paid: cells[7] === "true",
    placed: cells[8]!,
    note: cells[9]!,
  };
}
