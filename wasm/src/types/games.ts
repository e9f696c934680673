export type GamesKinds = {};

export type GamesChecks = {};
