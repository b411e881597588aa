import type { Storage } from "../storage/storage.js";
import type { Clock } from "./clock.js";

/** What kind of account the emulator stands for. */
export interface Features {
  readonly serverless: boolean;
  readonly allVersionsFeed: boolean;
  readonly previousImages: boolean;
}

/** What the containers of an account share. */
export interface Environment {
  readonly storage: Storage;
  readonly clock: Clock;
  readonly features: Features;
}
