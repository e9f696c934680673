export interface OptimKinds {}

export interface OptimChecks {}
