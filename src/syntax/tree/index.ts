export type * from "./common.js";
export type * from "./declarations.js";
export type * from "./expressions.js";
export type * from "./source-unit.js";
export type * from "./statements.js";
