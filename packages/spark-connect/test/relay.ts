// What stands between a client and a server on loopback: it passes bytes on, perhaps ends TLS, and can fail.
import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";
import { createServer as createTlsServer } from "node:tls";
import { generate } from "selfsigned";
import { onTestFinished } from "vitest";

export async function certificate() {
  const extensions = [{ name: "subjectAltName", altNames: [{ type: 2, value: "localhost" }] }];
  const made = await generate([{ name: "commonName", value: "test" }], { extensions, algorithm: "sha256" });
  return { cert: made.cert, key: made.private };
}

/** `to` may be changed. `onAnswer` is told the size of each piece that the server sends. */
export async function startRelay(to: string, tls = undefined) {
  const open = new Set<Socket>();
  const pass = (client: Socket) => {
    const upstream = connect(Number(new URL(relay.to).port), "127.0.0.1");
    for (const [from, other] of [
      [client, upstream],
      [upstream, client],
    ]) {
      open.add(from);
      from.setNoDelay().pipe(other);
      from.on("error", () => undefined).on("close", () => open.delete(from) && other.destroy());
    }
    upstream.on("data", ({ length }) => relay.onAnswer(length));
  };
  const server = tls ? createTlsServer({ ...tls, ALPNProtocols: ["h2"] }, pass) : createServer(pass);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const relay = {
    to,
    url: `sc://${tls ? "localhost" : "127.0.0.1"}:${server.address().port}`,
    onAnswer(_bytes: number) {},
    cut() {
      for (const socket of open) socket.destroy();
    },
  };
  onTestFinished(() => {
    relay.cut();
    server.close();
  });
  return relay;
}
