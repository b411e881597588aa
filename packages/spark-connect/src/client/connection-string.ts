import { isIPv4 } from "node:net";
import { userInfo } from "node:os";
import { didYouMean, OptionError } from "@ursid/engine";
import { SHORTEST_SECRET } from "./secrets.js";

/** Where a cluster is, and how to sign in. */
export interface Connection {
  /** As `host:port`. It is all that a message may show. */
  readonly address: string;
  readonly loopback: boolean;
  readonly tls: boolean;
  /** Sent with every call. */
  readonly headers: ReadonlyMap<string, string>;
  readonly secrets: readonly string[];
  readonly user: string;
  readonly client: string;
  /** A session that is someone else's to end. */
  readonly session: string | undefined;
  readonly maxMessageBytes: number;
}

const FORM = /^sc:\/\/([\w.-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?(?:\/(?:;(.*))?)?$/is;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const PARAMETERS = ["token", "use_ssl", "user_id", "user_agent", "session_id", "grpc_max_message_size"];
const SERVER_MESSAGE_BYTES = 128 * 1024 * 1024;

// No part of the text is repeated, since a misplaced token could be any part.
const invalid = (problem: string) => new OptionError("INVALID_OPTION", `The remote's connection string ${problem}.`);

/** Reads Spark's `sc://host:port/;name=value;...`, where a name that is not a parameter is a header. */
export function parseConnection(text: string): Connection {
  const [, host, port = "15002", list = ""] = FORM.exec(text.trim()) ?? [];
  if (host === undefined) throw invalid("must look like sc://host:15002, or sc://host:15002/;name=value;name=value");
  if (Number(port) < 1 || Number(port) > 65_535) throw invalid("needs a port from 1 to 65535");
  const given = parseParameters(list);
  const headers = new Map([...given].filter(([name]) => !PARAMETERS.includes(name)));
  for (const name of headers.keys()) {
    // Sent as a header, a misspelt use_ssl would leave the connection in plain text.
    const hint = name.startsWith("x-") ? "" : didYouMean(name, PARAMETERS);
    if (hint) throw invalid(`has a parameter that looks misspelt.${hint} A header may begin with x-`);
    if (!/^(?!grpc-)[a-z\d_.-]+(?<!-bin)$/.test(name)) throw invalid("has a name that cannot be a header's");
  }
  const token = given.get("token") ?? (process.env.SPARK_CONNECT_AUTHENTICATE_TOKEN || undefined);
  if (token !== undefined && headers.has("authorization")) throw invalid("has both a token and an authorization");
  const values = [...(token === undefined ? [] : [token]), ...headers.values()];
  if (values.some((value) => !/^[ -~]+$/.test(value))) throw invalid("needs a token and headers of printable ASCII");
  if (token !== undefined) headers.set("authorization", `Bearer ${token}`);

  const loopback = /^(localhost|\[::1\])$/i.test(host) || (isIPv4(host) && host.startsWith("127."));
  const needsTls = headers.has("authorization") && !loopback;
  const ssl = given.get("use_ssl")?.toLowerCase() ?? String(needsTls);
  if (ssl !== "true" && ssl !== "false") throw invalid("needs use_ssl to be true or false");
  if (needsTls && ssl === "false")
    throw invalid("would send a token to another machine in plain text. Set use_ssl=true");

  const session = given.get("session_id");
  if (session !== undefined && !UUID.test(session)) throw invalid("needs session_id to be a UUID");
  const size = given.get("grpc_max_message_size") ?? String(SERVER_MESSAGE_BYTES);
  if (!/^[1-9]\d{0,9}$/.test(size)) throw invalid("needs grpc_max_message_size to be a number of bytes");
  return {
    address: `${host}:${port}`,
    loopback,
    tls: ssl === "true",
    headers,
    secrets: values.filter((value) => value === token || value.length >= SHORTEST_SECRET),
    user: given.get("user_id") ?? localUser(),
    client: given.get("user_agent") ?? "ursid",
    session,
    maxMessageBytes: Number(size),
  };
}

function parseParameters(list: string): Map<string, string> {
  const found = new Map<string, string>();
  for (const pair of list.split(";").filter(Boolean)) {
    const [, name, value] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
    if (name === undefined) throw invalid("has a parameter that is not name=value");
    if (found.has(name.toLowerCase())) throw invalid("has a parameter twice");
    try {
      found.set(name.toLowerCase(), decodeURIComponent(value!));
    } catch {
      throw invalid("has a stray %. Write it as %25");
    }
  }
  return found;
}

function localUser(): string {
  try {
    return userInfo().username;
  } catch {
    // A container's user may have no name.
    return "ursid";
  }
}
