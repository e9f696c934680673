export interface ControlKinds {}

export interface ControlChecks {}
