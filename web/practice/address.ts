// The address of the practice page names the variant in hand, so that a reload or a link comes back to it.

export interface InHand {
  id: string;
  seed: number;
  /** "all", the title of a track, or empty for the lessons that the student has begun. */
  from: string;
}

export function writeAddress({ id, seed, from }: InHand): string {
  return `#exercise=${id}&seed=${seed}${from ? `&from=${encodeURIComponent(from)}` : ""}`;
}

export function readAddress(hash: string): InHand {
  const fields = new URLSearchParams(hash.slice(1));
  const seed = fields.get("seed") ?? "";
  return {
    id: fields.get("exercise") ?? "",
    seed: /^\d{1,15}$/.test(seed) ? Number(seed) : 1,
    from: fields.get("from") ?? "",
  };
}
