export type LearnKinds = {};

export type LearnChecks = {};
