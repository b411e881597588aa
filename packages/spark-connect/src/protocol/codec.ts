import protobuf from "protobufjs";
import type { Decoded, Method } from "./messages.js";
import { SCHEMA } from "./schema.js";

const { root } = protobuf.parse(SCHEMA, { keepCase: true });

export const pathOf = (method: string): string => `/spark.connect.SparkConnectService/${method}`;

export function encode(name: Method | keyof Decoded, message: object): Buffer {
  const bytes = root.lookupType(name).encode(message).finish();
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function decode<Name extends keyof Decoded>(name: Name, bytes: Uint8Array): Decoded[Name] {
  const type = root.lookupType(name);
  return type.toObject(type.decode(bytes), { longs: Number, defaults: true }) as Decoded[Name];
}
