// The one place where bytes become text, however an editor saved them.
import { InputError } from "../errors.js";

/** By the byte-order mark, or else by the zero bytes that UTF-16 gives every digit, space and line ending. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const lean = bytes.subarray(0, 4096).reduce((sum, byte, at) => (byte === 0 ? sum + (at % 2 ? 1 : -1) : sum), 0);
  return lean > 0 ? "utf-16le" : lean < 0 ? "utf-16be" : "utf-8";
}

/** Bytes 0x80 to 0x9F of Windows-1252, which some releases of Node decode as Latin-1's control characters. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decode(bytes: Uint8Array, encoding: string, fileName: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    let text = decoder.decode(bytes);
    if (decoder.encoding === "windows-1252") {
      text = text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
    }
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

/** UTF-8 or UTF-16, with or without a byte-order mark. Every kind of line ending becomes \n. */
export function decodeText(bytes: Uint8Array, fileName: string): string {
  return decode(bytes, encodingOf(bytes), fileName);
}

/** As `decodeText`, but other text is taken to be in `codePage`, which a file cannot itself declare. */
export function decodeLegacyText(bytes: Uint8Array, fileName: string, codePage = "windows-1252") {
  try {
    return { text: decodeText(bytes, fileName), isLegacy: false };
  } catch (error) {
    const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb;
    if (hasUtf8Mark || encodingOf(bytes) !== "utf-8") throw error;
    return { text: decode(bytes, codePage, fileName), isLegacy: true };
  }
}
