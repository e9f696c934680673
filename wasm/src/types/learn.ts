export interface LearnKinds {}

export interface LearnChecks {}
