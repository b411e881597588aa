import { type Folding, foldFields } from "../plan/fold-fields.js";
import type { DataFrame } from "./data-frame.js";

/** For a frame just read from a very wide table: the same rows with most columns folded into JSON. Otherwise undefined. */
export function foldFrame(frame: DataFrame, folding: Folding): DataFrame | undefined {
  const plan = foldFields(frame.plan, folding);
  return plan && frame.next(plan);
}
