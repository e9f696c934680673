// Each tab's code is loaded when it is first opened.
import type { Bench } from "./bench.js";
import type { KindName } from "./tabs.js";

export const KINDS: Record<KindName, () => Promise<{ default: Bench }>> = {
  minimize: () => import("./kinds/minimize.js"),
  qp: () => import("./kinds/qp.js"),
  controllability: () => import("./kinds/controllability.js"),
  lqr: () => import("./kinds/lqr.js"),
  nash: () => import("./kinds/nash.js"),
  svm: () => import("./kinds/svm.js"),
  kmeans: () => import("./kinds/kmeans.js"),
  regression: () => import("./kinds/regression.js"),
};
