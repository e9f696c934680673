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

/** The core stopped in the middle of a call, so its memory is in no known state. */
export class CoreCrash extends Error {
  constructor(cause: unknown) {
    super(`Saddlepoint's core crashed (${cause}). Load it again to go on.`, { cause });
  }
}
