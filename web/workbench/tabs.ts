// The workbench's tabs, as its page, the lessons and the search know them. The names are in links, so they never change.

interface Tab {
  title: string;
  /** For the search. */
  summary: string;
  /** A lesson that shows one of these labs leads to this tab. */
  labs: string[];
}

export const TABS = {
  minimize: {
    title: "Formulas",
    summary: "Minimise or maximise a formula under constraints, with the Lagrangian and the KKT conditions.",
    labs: ["kkt", "newton", "penalty-barrier"],
  },
  qp: {
    title: "LP and QP",
    summary: "Solve a linear program or a quadratic program, with its dual.",
    labs: ["duality", "sensitivity"],
  },
  controllability: {
    title: "Controllability",
    summary: "Test a pair of matrices A and B by the Kalman matrix and by Hautus.",
    labs: ["controllability"],
  },
  lqr: { title: "LQR", summary: "Solve the Riccati equation for the optimal gain.", labs: ["lqr"] },
  nash: {
    title: "Games",
    summary: "Find every Nash equilibrium of a payoff table or a Gambit file.",
    labs: ["nash", "matrix-games"],
  },
  svm: {
    title: "SVM",
    summary: "Train a support vector machine on a data set from a CSV, Excel or LIBSVM file.",
    labs: ["svm", "kernels"],
  },
  kmeans: { title: "Clustering", summary: "Cluster a data set by k-means or k-medians.", labs: ["clustering"] },
  regression: {
    title: "Regression",
    summary: "Fit a data set by least squares or a robust loss.",
    labs: ["regression"],
  },
} satisfies Record<string, Tab>;

export type KindName = keyof typeof TABS;

export const KIND_NAMES = Object.keys(TABS) as KindName[];

export const isKindName = (name: unknown): name is KindName => typeof name === "string" && Object.hasOwn(TABS, name);

/** From the top of the site. */
export const addressOfTab = (kind: KindName) => `workbench/#${kind}`;
