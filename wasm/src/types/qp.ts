export type QpKinds = {};
