import { constructsPage } from "./constructs-page.js";
import { diagnosticsPage } from "./diagnostics-page.js";

/** The pages of docs/ that are generated, by file name. */
export const generatedPages: Readonly<Record<string, () => string>> = {
  "constructs.md": constructsPage,
  "diagnostics.md": diagnosticsPage,
};
