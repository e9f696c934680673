export interface QpKinds {}
