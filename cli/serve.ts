import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { withOfflineCopy } from "../web/offline/build.js";
import { loadCourse, outlinePath } from "../web/site/course.js";
import { assembleSite, type Site } from "../web/site/site.js";
import { UserError } from "../web/site/text-file.js";
import { BUILT_IN_COURSE, type Command, PREBUILT_SITE, readArguments } from "./command.js";
import { CHANGES, Preview } from "./preview.js";

const HOST = "127.0.0.1";
const USUAL_PORT = 8000;
const ANY_PORT = 0;

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/** Another local server's page may embed the course, but no page from the internet may read it. */
const LOCAL_ORIGIN = /^https?:\/\/(localhost|127\.0\.0\.1)(:\d+)?$/;

/** The site is held in memory, so no request can reach the disk. */
function respond(source: Site | Preview, request: IncomingMessage, response: ServerResponse): void {
  const [site, preview] = source instanceof Preview ? [source.site, source] : [source];
  const [path = "/"] = (request.url ?? "/").split("?");
  const file = path.slice(1) + (path.endsWith("/") ? "index.html" : "");
  const content = site.get(file);
  const page = file.endsWith(".html") ? preview?.dress(content?.toString()) : undefined;
  const body = page?.html ?? content;
  const { origin = "" } = request.headers;
  if (LOCAL_ORIGIN.test(origin)) response.setHeader("Access-Control-Allow-Origin", origin);
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.writeHead(405, { Allow: "GET, HEAD" }).end();
  } else if (preview && file === CHANGES) {
    preview.subscribe(response);
  } else if (body !== undefined) {
    const type = MEDIA_TYPES[extname(file)] ?? "application/octet-stream";
    response.writeHead(page?.status ?? 200, { "Content-Type": type, "Cache-Control": "no-cache" }).end(body);
  } else if (site.has(`${file}/index.html`)) {
    response.writeHead(302, { Location: `${path}/` }).end();
  } else {
    response.writeHead(404, { "Content-Type": "text/plain" }).end("There is no such page.\n");
  }
}

async function startPreview(folder: string): Promise<Preview> {
  // A folder that is no course is refused. Any other mistake is shown in the page.
  outlinePath(folder);
  const preview = new Preview(folder);
  await preview.rebuild();
  return preview;
}

/** The next server on this port may have another build, or be another program, so the saved copy must not come first. */
function builtInSite(): Site {
  return withOfflineCopy(assembleSite(loadCourse(BUILT_IN_COURSE), PREBUILT_SITE), { serverFirst: true });
}

/** False if the port is in use. */
async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, HOST), "listening");
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") return false;
    throw error;
  }
}

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UserError(`--port must be a whole number from 0 to 65535, not "${text}".`);
}

export const serve: Command = {
  usage: "[DIR] [--port N]",
  summary: "Serves a course to this computer only, and prints its address. Pages reload when a file in DIR is saved.",
  async run(args) {
    const { values, path } = readArguments(args, { port: { type: "string" } });
    const port = values.port === undefined ? USUAL_PORT : readPort(values.port);
    const site = path ? await startPreview(path) : builtInSite();
    const server = createServer((request, response) => respond(site, request, response));
    if (!(await listen(server, port))) {
      if (values.port !== undefined)
        throw new UserError(`Port ${port} is in use. Choose another, or leave out --port.`);
      await listen(server, ANY_PORT);
    }
    console.log(`Serving the course at http://${HOST}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`);
    return 0;
  },
};
