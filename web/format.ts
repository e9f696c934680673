// Numbers for people to read: as plain text, or as TeX.

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** The digits to show, and the power of ten where a plain decimal would be too long. */
function rounded(value: number, digits: number): [mantissa: number, exponent?: number] {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 1e6)) {
    return [size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits))];
  }
  const [mantissa, exponent] = value.toExponential(digits - 1).split("e");
  return [Number(mantissa), Number(exponent)];
}

export function powerOfTen(exponent: number): string {
  return `10${String(exponent).replace(/./g, (digit) => SUPERSCRIPTS[Number(digit)] ?? "⁻")}`;
}

/** −1.23, 4.5 × 10⁻⁷, ∞. */
export function number(value: number, digits = 3): string {
  if (Number.isNaN(value)) return "undefined";
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "−∞";
  const [mantissa, exponent] = rounded(value, digits);
  const text = String(mantissa).replace("-", "−");
  if (exponent === undefined) return text;
  return mantissa === 1 ? powerOfTen(exponent) : `${text} × ${powerOfTen(exponent)}`;
}

/** (1, −2.5). */
export function tuple(values: ArrayLike<number>, digits = 3): string {
  return `(${Array.from(values, (value) => number(value, digits)).join(", ")})`;
}

/** −1 + 2i, −3i, 4. */
export function complex({ re, im }: { re: number; im: number }): string {
  if (im === 0) return number(re);
  const imaginary = `${number(Math.abs(im)).replace(/^1$/, "")}i`;
  if (re === 0) return im < 0 ? `−${imaginary}` : imaginary;
  return `${number(re)} ${im < 0 ? "−" : "+"} ${imaginary}`;
}

export function texNumber(value: number, digits = 3): string {
  if (Number.isNaN(value)) return "\\text{undefined}";
  if (!Number.isFinite(value)) return value > 0 ? "\\infty" : "-\\infty";
  const [mantissa, exponent] = rounded(value, digits);
  return exponent === undefined ? String(mantissa) : `${mantissa} \\times 10^{${exponent}}`;
}

/** A decimal is set as text, so that a change of sign leaves the formula's structure as it is, and redraws quickly. */
export function texMatrix(rows: number[][], digits = 3): string {
  const entry = (value: number) =>
    texNumber(value, digits).replace(/^-?[\d.]+$/, (plain) => `\\text{${plain.replace("-", "−")}}`);
  const body = rows.map((row) => row.map(entry).join(" & "));
  return `\\begin{bmatrix}${body.join(" \\\\ ")}\\end{bmatrix}`;
}

/** Drops the rounding error that sums of short decimals pick up: 0.1 + 0.2 gives 0.3. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12)) + 0;
}

/** "1 step", "3 steps". */
export function counted(count: number, noun: string): string {
  return `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
}
