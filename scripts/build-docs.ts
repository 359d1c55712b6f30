import { writeFileSync } from "node:fs";
import { shippedPath } from "../src/package-root.js";
import { generatedPages } from "./docs/pages.js";

for (const [name, page] of Object.entries(generatedPages)) writeFileSync(shippedPath("docs", name), page());
