import { isIPv4 } from "node:net";
import { inspect } from "node:util";
import { EmulatorError } from "../emulator-error.js";
import { isIntegerIn, isObject } from "../json/values.js";
import type { EmulatorOptions } from "./types.js";

const DEFAULT_KEY = Buffer.from("Ursid emulator: this key is public, so it is for loopback only!!").toString("base64");
const BASE64 = /^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{4}|[A-Za-z0-9+/]{3}=|[A-Za-z0-9+/]{2}==)$/;

export interface Settings {
  readonly port: number;
  readonly host: string;
  readonly key: string;
  readonly dataDir: string | undefined;
}

export function invalidArgument(name: string, rule: string, value: unknown): EmulatorError {
  return new EmulatorError("INVALID_ARGUMENT", `${name} must be ${rule}, but is ${inspect(value)}.`);
}

/** Refuses a misspelt option, which would otherwise pass for one left at its default. */
export function checkOptionNames(method: string, options: unknown, known: readonly string[]): void {
  if (!isObject(options)) throw invalidArgument(`The options of ${method}`, "an object", typeof options);
  const unknown = Object.keys(options).find((name) => !known.includes(name) && options[name] !== undefined);
  if (unknown !== undefined) {
    throw new EmulatorError("INVALID_ARGUMENT", `${method} has no option "${unknown}". It takes ${known.join(", ")}.`);
  }
}

export function resolveSettings(options: EmulatorOptions): Settings {
  checkOptionNames("startEmulator", options, ["port", "host", "key", "dataDir"]);
  const { port = 0, host = "127.0.0.1", key = DEFAULT_KEY, dataDir } = options;
  if (!isIntegerIn(port, 0, 65_535)) throw invalidArgument("port", "an integer from 0 to 65535", port);
  if (typeof host !== "string" || host === "") throw invalidArgument("host", "an address or a host name", host);
  if (dataDir !== undefined && (typeof dataDir !== "string" || dataDir === "")) {
    throw invalidArgument("dataDir", "the path of a directory", dataDir);
  }
  if (typeof key !== "string" || !BASE64.test(key)) {
    throw new EmulatorError("INVALID_ARGUMENT", "key must be padded base64. Make one with: openssl rand -base64 32");
  }
  if (key === DEFAULT_KEY && !isLoopback(host)) {
    throw new EmulatorError(
      "DEFAULT_KEY_EXPOSED",
      `The default key is public, and other machines may reach ${host}. Give a key of your own, or use 127.0.0.1.`,
    );
  }
  return { port, host, key, dataDir };
}

function isLoopback(host: string): boolean {
  return host.toLowerCase() === "localhost" || host === "::1" || (isIPv4(host) && host.startsWith("127."));
}
