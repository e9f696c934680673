// A WebAssembly module with some functions emptied. Everything keeps its index, so the rest runs as before.

const HEADER_SIZE = 8;
const CODE_SECTION = 10;
/** A body of three bytes: no locals, `unreachable`, `end`. */
const TRAP = Uint8Array.of(3, 0, 0x00, 0x0b);

/** An unsigned LEB128 number, and where it ends. */
function readNumber(bytes: Uint8Array, at: number): { value: number; end: number } {
  const byte = bytes[at] ?? 0;
  if (byte < 128) return { value: byte, end: at + 1 };
  const { value, end } = readNumber(bytes, at + 1);
  return { value: value * 128 + byte - 128, end };
}

const writeNumber = (value: number): number[] =>
  value < 128 ? [value] : [(value % 128) + 128, ...writeNumber(value >>> 7)];

/** The extent of a block that starts with its length. */
function block(bytes: Uint8Array, at: number): { start: number; end: number } {
  const { value, end } = readNumber(bytes, at);
  return { start: end, end: end + value };
}

/** `kept` is asked about each function that the module defines, counted from 0. A call of any other traps. */
export function subsetOf(module: Uint8Array, kept: (index: number) => boolean): Uint8Array {
  let section = HEADER_SIZE;
  while (module[section] !== CODE_SECTION) {
    if (section >= module.length) throw new Error("The WebAssembly module has no code.");
    section = block(module, section + 1).end;
  }
  const { start, end } = block(module, section + 1);
  let at = readNumber(module, start).end;
  const pieces = [module.subarray(start, at)];
  for (let index = 0; at < end; index++) {
    const next = block(module, at).end;
    pieces.push(kept(index) ? module.subarray(at, next) : TRAP);
    at = next;
  }
  const code = Buffer.concat(pieces);
  const length = Uint8Array.from(writeNumber(code.length));
  return Buffer.concat([module.subarray(0, section + 1), length, code, module.subarray(end)]);
}
