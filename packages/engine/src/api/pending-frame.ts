import { AnalysisError } from "../common/errors.js";
import { DataFrame } from "./data-frame.js";

let reminders: object | undefined;

/** The same promise, but using it as the frame, as Spark's own APIs allow, says that an `await` is missing. */
export function pendingFrame(frame: Promise<DataFrame>): Promise<DataFrame> {
  reminders ??= Object.create(Promise.prototype, reminderProperties()) as object;
  return Object.setPrototypeOf(frame, reminders);
}

function reminderProperties(): PropertyDescriptorMap {
  const members = Object.entries(Object.getOwnPropertyDescriptors(DataFrame.prototype));
  // Loggers and test runners look for `toJSON` and `next` on any object.
  const telling = members.filter(([name]) => !["constructor", "toJSON", "next"].includes(name));
  return Object.fromEntries(
    telling.map(([name]) => {
      const value = () => {
        throw new AnalysisError(
          "MISSING_AWAIT",
          `This is a promise of a DataFrame. Await it before using ${name}, as in (await spark.sql(...)).${name}.`,
        );
      };
      return [name, name === "write" || name === "writeStream" ? { get: value } : { value }];
    }),
  );
}
