/** Fetched as bytes, so that it does not matter which media type the server sends. */
export async function fetchCore(url: URL): Promise<ArrayBuffer> {
  const response = await fetch(url).catch(() => {
    throw new Error(`Could not load ${url.href}: it is out of reach, or this page is not allowed to read it.`);
  });
  if (!response.ok) throw new Error(`Could not load ${url.href}: the server answered ${response.status}.`);
  const bytes = await response.arrayBuffer();
  if (new TextDecoder().decode(bytes.slice(0, 4)) === "\0asm") return bytes;
  throw new Error(`${url.href} is not WebAssembly. The server may have sent a login or error page in its place.`);
}
