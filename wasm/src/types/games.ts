export interface GamesKinds {}

export interface GamesChecks {}
