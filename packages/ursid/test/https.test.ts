import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:https";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { generate } from "selfsigned";
import { expect, onTestFinished, test } from "vitest";
import { manyRows, setup } from "./support.js";

// Real accounts speak only HTTPS, and the emulator only HTTP.
test("a load works over TLS on a few kept connections, and only with a trusted certificate", async () => {
  const { cosmos, cwd, start } = await setup({ "a.csv": manyRows(5000) });
  const extensions = [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }];
  const { cert, private: key } = await generate([{ name: "commonName", value: "test" }], {
    extensions,
    algorithm: "sha256",
  });
  writeFileSync(join(cwd, "cert.pem"), cert);
  let connections = 0;
  const server = createServer({ cert, key }, async (request, response) => {
    const { method, url, headers } = request;
    const body = method === "POST" ? await buffer(request) : undefined;
    const reply = await fetch(new URL(url, cosmos.endpoint), { method, headers, body });
    const text = (await reply.text()).replaceAll(new URL(cosmos.endpoint).origin, endpoint);
    response.writeHead(reply.status).end(text);
  }).on("secureConnection", () => connections++);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const endpoint = `https://127.0.0.1:${server.address().port}`;
  const env = { COSMOS_ENDPOINT: endpoint, COSMOS_KEY: cosmos.key };

  expect(await start(["a.csv"], env).ended).toMatchObject({ code: 1, stderr: expect.stringMatching(/self.signed/) });
  expect((await start(["a.csv"], { ...env, NODE_EXTRA_CA_CERTS: "cert.pem" }).ended).code).toBe(0);
  expect(await cosmos.count("db", "c")).toBe(5000);
  expect(connections).toBeLessThan(20);
});
