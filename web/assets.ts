// Where the built site keeps its files. They are found from the address of embed.js, not of the page.
let siteRoot: URL | undefined;

export function setSiteRoot(url: URL): void {
  siteRoot = url;
}

export function assetUrl(path: string): URL {
  return new URL(`assets/${path}`, siteRoot);
}

/** A font declared inside a shadow root is ignored, so the page itself must declare them. */
export function declareFonts(): void {
  const { href } = assetUrl("fonts.css");
  if ([...document.querySelectorAll("link")].some((link) => link.href === href)) return;
  document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href }));
}
