// Plain file servers, as an instructor's web space would be.
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { after } from "node:test";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** The address of a server that runs until this file's tests end. */
export async function host(respond, port = 0) {
  const server = createServer(respond);
  await once(server.listen(port, "127.0.0.1"), "listening");
  after(() => server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}

/** It sends .wasm as plain text. `intercept` may answer a request itself, and then returns something truthy. */
export function hostFolder(folder, intercept = () => false) {
  return host((request, response) => {
    response.setHeader("Access-Control-Allow-Origin", "*");
    if (intercept(request, response)) return;
    const path = join(folder, request.url.split("?")[0].replace(/\/$/, "/index.html"));
    if (!existsSync(path)) return response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": TYPES[extname(path)] ?? "text/plain" }).end(readFileSync(path));
  });
}
