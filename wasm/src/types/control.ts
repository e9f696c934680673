export type ControlKinds = {};

export type ControlChecks = {};
