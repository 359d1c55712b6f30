export type * from "./declarations.js";
export type * from "./expressions.js";
export type * from "./statements.js";
