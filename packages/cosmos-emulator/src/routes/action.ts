import type { Entry } from "../documents/read-batch.js";
import type { Injected } from "../documents/run-batch.js";
import type { Container } from "../model/container.js";
import type { Range } from "../model/range.js";
import type { Reply } from "../protocol/reply.js";

/** A request that has been understood but not yet carried out: the point at which a fault can step in. */
export interface Action {
  /** The one range that it addresses, if it does. */
  readonly target?: { readonly container: Container; readonly range: Range } | undefined;
  /** The operations of a batch. */
  readonly entries?: readonly Entry[];
  readonly isBulk?: boolean;
  run(injected?: Injected): Reply;
}
