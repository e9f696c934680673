// The workbench's tabs. The names are in links, so they never change.
import type { Bench } from "./bench.js";

type Tab = { title: string; load(): Promise<{ default: Bench }> };

export const KINDS = {
  minimize: { title: "Formulas", load: () => import("./kinds/minimize.js") },
  qp: { title: "LP and QP", load: () => import("./kinds/qp.js") },
  controllability: { title: "Controllability", load: () => import("./kinds/controllability.js") },
  lqr: { title: "LQR", load: () => import("./kinds/lqr.js") },
  nash: { title: "Games", load: () => import("./kinds/nash.js") },
  svm: { title: "SVM", load: () => import("./kinds/svm.js") },
  kmeans: { title: "Clustering", load: () => import("./kinds/kmeans.js") },
  regression: { title: "Regression", load: () => import("./kinds/regression.js") },
} satisfies Record<string, Tab>;

export type KindName = keyof typeof KINDS;

export const isKindName = (name: unknown): name is KindName => typeof name === "string" && Object.hasOwn(KINDS, name);
