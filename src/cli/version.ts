import { readFileSync } from "node:fs";
import { shippedPath } from "../package-root.js";

export function toolVersion(): string {
  return (JSON.parse(readFileSync(shippedPath("package.json"), "utf8")) as { version: string }).version;
}
