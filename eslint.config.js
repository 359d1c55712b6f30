import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { dirname, relative, resolve, sep } from "node:path";
import typescript from "typescript-eslint";

const basics = ["source", "diagnostics", "options"];
const binder = [...basics, "traversal", "syntax", "symbols", "metadata", "binding"];
const translator = [...binder, "inference", "refine", "csharp", "rewrite", "tidy", "conversion"];

/** What each folder of src/ may import from: only what comes before it in the pipeline. */
const allowedImports = {
  source: [],
  diagnostics: ["source"],
  options: basics,
  syntax: basics,
  symbols: basics,
  traversal: [],
  csharp: ["source", "traversal"],
  metadata: [...basics, "symbols"],
  binding: binder,
  inference: binder,
  refine: binder,
  // The rewriter fills in the result types of src/conversion/contract.ts.
  rewrite: [...binder, "refine", "csharp", "conversion/contract.js"],
  tidy: ["csharp"],
  conversion: translator,
  report: translator,
  project: [...translator, "report"],
  cli: [...translator, "report", "project"],
};

/** The stages after binding read its results, and never bind. */
const bindingRules =
  /^binding\/(unit\/)?((create-)?binder|bind-(routine|unit)|constants|attributes|values|expressions|statements|conversions|overloads)\b/;
const readsBoundTree = ["refine", "rewrite"];

const importDirection = {
  create(context) {
    const placeOf = (path) => relative(resolve(import.meta.dirname, "src"), path).replaceAll(sep, "/");
    const [own] = placeOf(context.filename).split("/");
    const check = ({ source }) => {
      if (!allowedImports[own] || !source?.value?.startsWith(".")) return;
      const target = placeOf(resolve(dirname(context.filename), source.value));
      const isAllowed = [own, "package-root.js", ...allowedImports[own]].some((each) =>
        `${target}/`.startsWith(`${each}/`),
      );
      const callsBinder = readsBoundTree.includes(own) && bindingRules.test(target);
      if (!isAllowed || callsBinder)
        context.report({ node: source, message: `src/${own} must not import src/${target}.` });
    };
    return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check };
  },
};

const parser = { name: "antlr4ng", message: "Only src/syntax knows the parser." };
const processes = { name: "node:child_process", message: "Only src/cli and src/project start processes." };
const writing = {
  name: "node:fs",
  importNames: ["writeFileSync", "appendFileSync", "mkdirSync", "rmSync", "renameSync", "copyFileSync"],
  message: "Only src/cli and src/project write files.",
};

const comparedByName = (name) => ({
  selector: `BinaryExpression[right.type="Literal"]:matches([left.name="${name}"], [left.property.name="${name}"])`,
  message: `Name the difference as a feature in src/options/${name}s.ts.`,
});

export default defineConfig(
  { ignores: ["dist/", "out/", "src/syntax/generated/", "**/bin/", "**/obj/"] },
  js.configs.recommended,
  {
    files: ["src/**/*.ts", "scripts/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: "scripts/tsconfig.json", tsconfigRootDir: import.meta.dirname } },
    plugins: { local: { rules: { "import-direction": importDirection } } },
    rules: {
      "local/import-direction": "error",
      complexity: ["error", { max: 19, variant: "modified" }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ["src/**/*.ts"],
    rules: { "no-restricted-syntax": ["error", comparedByName("dialect")] },
  },
  {
    files: ["src/{syntax,binding,inference,refine,rewrite,conversion,report}/**/*.ts"],
    rules: { "no-restricted-syntax": ["error", comparedByName("dialect"), comparedByName("runtime")] },
  },
  { files: ["tests/**/*.ts"], extends: [typescript.configs.recommended] },
  { files: ["src/**/*.ts"], rules: { "no-restricted-imports": ["error", parser, processes, writing] } },
  { files: ["src/syntax/**/*.ts"], rules: { "no-restricted-imports": ["error", processes, writing] } },
  { files: ["src/{cli,project}/**/*.ts"], rules: { "no-restricted-imports": ["error", parser] } },
);
