export type KktKinds = {};

export interface KktChecks {
  "kkt/point": { kind: "minimize"; fields: "x" | "multipliers" };
}
