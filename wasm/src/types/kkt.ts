export interface KktKinds {}

export interface KktChecks {}
