/** A malformed problem or exercise. The engine stays usable. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** The top-level key at fault. */
  readonly field: string;

  constructor(field: string, message: string) {
    super(message);
    this.field = field;
  }
}
