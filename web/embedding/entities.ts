// Stands in for markdown-it's table of character references, which a browser already has.

/** `reference` is a single one, such as "&nbsp;". An unknown one is left as it is. */
export function decodeHTMLStrict(reference: string): string {
  const text = new DOMParser().parseFromString(`<p>${reference}`, "text/html").body.textContent ?? "";
  // HTML also decodes the start of "&notit;", and leaves the rest.
  return text.length > 1 && text.endsWith(";") ? reference : text;
}
