// What the driver's side of the sink and its writers agree on.
import type { ContainerInfo } from "../client/container-info.js";
import type { Target } from "../client/target.js";
import type { BulkSettings } from "../options/write-settings.js";

export interface TaskConfig {
  readonly target: Target;
  readonly container: ContainerInfo;
  readonly bulk: BulkSettings;
}

/** The positions of a row's fields. Each is JSON text; a null field is an absent property. One per key level follows. */
export const DOCUMENT = 0;
export const ID = 1;
export const FIRST_KEY = 2;
