const REGIONS = ["north", "south", "east", "west", "central"];
const NOTE = "Leave it at the side door if nobody answers, and ring the bell twice. ".repeat(7);

/** An order of about 1 KB once the service has added its properties. */
export function orderOf(n: number) {
  return {
    id: String(n),
    pk: `customer-${n % 50_000}`,
    region: REGIONS[n % REGIONS.length]!,
    quantity: (n % 7) + 1,
    total: ((n * 37) % 100_000) / 100 + 0.25,
    paid: n % 3 !== 0,
    placed: new Date(1_700_000_000_000 + n * 1000).toISOString(),
    address: { street: `${n % 900} Long Street`, city: `City ${n % 300}`, zip: String(10_000 + (n % 89_999)) },
    lines: [1, 2, 3].map((line) => ({ sku: `sku-${(n * line) % 5000}`, count: line })),
    note: NOTE,
  };
}

/** The sum of `quantity` over the first `rows` orders. */
export function quantityOf(rows: number): number {
  const rest = rows % 7;
  return ((rows - rest) / 7) * 28 + (rest * (rest + 1)) / 2;
}
