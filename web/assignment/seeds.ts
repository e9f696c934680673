// Which variants a student gets. Submissions depend on this for ever: a new rule needs a new submission format.
// WebCrypto would not do, since a page served over plain HTTP has none.
import { sha256 } from "@noble/hashes/sha2.js";

const RULE = "saddlepoint-seed-1";
const INVISIBLE = /[\p{White_Space}\p{Cc}\p{Default_Ignorable_Code_Point}]/gu;

/** Case, spaces, invisible characters and full-width forms make no difference to an id. */
export function normaliseId(id: string): string {
  // The way through upper case also joins ß with ss, and ς with σ.
  return id.normalize("NFKC").replace(INVISIBLE, "").toLowerCase().toUpperCase().toLowerCase().normalize("NFKC");
}

/** The first 32 bits of the SHA-256 of four lines: the rule, the assignment, the exercise and the student. */
export function seedOf(assignment: string, exercise: string, student: string): number {
  const digest = sha256(new TextEncoder().encode([RULE, assignment, exercise, normaliseId(student)].join("\n")));
  return new DataView(digest.buffer, digest.byteOffset).getUint32(0);
}
