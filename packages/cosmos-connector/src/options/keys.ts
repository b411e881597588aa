/** Expands `a.{b,c} d` to `spark.cosmos.a.b`, `spark.cosmos.a.c` and `spark.cosmos.d`. */
export function keys(list: string): string[] {
  return list
    .trim()
    .split(/\s+/)
    .flatMap((item) => {
      const [, stem, endings = ""] = /^([^{]*)(?:\{(.*)\})?$/.exec(item)!;
      return endings.split(",").map((ending) => `spark.cosmos.${stem}${ending}`);
    });
}

export const always = (list: string) => Object.fromEntries(keys(list).map((key) => [key, null]));
