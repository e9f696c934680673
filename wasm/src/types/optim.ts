export type OptimKinds = {};

export type OptimChecks = {};
