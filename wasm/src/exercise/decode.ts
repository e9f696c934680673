// The one place where bytes become text, however an editor saved them.
import { InputError } from "../errors.js";

/** By the byte-order mark, or else by the zero byte that UTF-16 gives the first character of any file of ours. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

/** UTF-8 or UTF-16, with or without a byte-order mark. Every kind of line ending becomes \n. */
export function decodeText(bytes: Uint8Array, fileName: string): string {
  const encoding = encodingOf(bytes);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes("\0")) return text.replace(/\r\n?/g, "\n");
  } catch {
    const line = new TextDecoder(encoding).decode(bytes).split("\uFFFD")[0]?.split("\n").length;
    throw new InputError(
      "file",
      `${fileName}:${line}: This line is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`,
    );
  }
  throw new InputError("file", `${fileName} is not text in UTF-8 or UTF-16. Save it as UTF-8.`);
}
