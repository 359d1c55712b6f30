export * from "./definitions.js";
export * from "./types.js";
