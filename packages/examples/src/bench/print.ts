export const whole = (value: number) => Math.round(value).toLocaleString("en-US");

export function printRow(name: string, ...cells: string[]): void {
  console.log(name.padEnd(24) + cells.map((cell) => cell.padStart(14)).join(""));
}

export function printTarget(what: string, value: number, bound: "at least" | "under", target: number): void {
  const met = bound === "at least" ? value >= target : value < target;
  const figure = value.toFixed(value < 100 ? 2 : 0);
  console.log(`  ${what.padEnd(44)}${figure.padStart(7)}   ${met ? "met   " : "MISSED"} (${bound} ${target})`);
}
