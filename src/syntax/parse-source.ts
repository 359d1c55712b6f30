import { foreignText, garbledText } from "../diagnostics/catalogue/source.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { CompilerOptions } from "../options/compiler-options.js";
import { isInCodePage, normalizeText, readSource, SourceError } from "../source/decode.js";
import { findForeignString, findGarbledUtf8 } from "../source/misread-text.js";
import { buildDeclarations } from "./builder/blocks/declarations.js";
import { createBuilder } from "./builder/builder.js";
import { FileState } from "./builder/file-state.js";
import { Lexer } from "./lexer/lexer.js";
import type { SourceText } from "./lexer/token.js";
import { diagnose } from "./locations.js";
import { TokenRange } from "./marking/token-range.js";
import { Preprocessor } from "./preprocessor/preprocess.js";
import { describeSourceProblem } from "./source-problems.js";
import { buildTokenTable } from "./token-table.js";
import type { Declaration, SourceUnit } from "./tree/index.js";

/** A file that cannot be read becomes one unparsed declaration, so that its error shows in the output. */
function unreadableUnit(path: string, error: SourceError): SourceUnit {
  const message = describeSourceProblem(error.problem);
  const diagnostic: Diagnostic = { ...message, location: { path, line: 1, column: 1 } };
  return {
    path,
    lineCount: 0,
    declarations: [{ kind: "unparsed", start: 0, end: 0, message }],
    trivia: [],
    tokens: buildTokenTable({ path, text: "" }, { tokens: [], expansions: [], inclusions: [], lineCount: 0 }),
    switchChanges: [],
    inactive: [],
    diagnostics: [diagnostic],
  };
}

function encodingWarnings({ path, text }: SourceText, { encoding }: CompilerOptions): Diagnostic[] {
  const garbled = findGarbledUtf8(text);
  const found = garbled ?? (encoding === undefined ? findForeignString(text) : undefined);
  if (!found || (!garbled && !isInCodePage(path))) return [];
  const { characters, line, column } = found;
  return [{ ...(garbled ? garbledText : foreignText)(characters), location: { path, line, column } }];
}

function finishUnit(
  source: SourceText,
  { input, problems, options }: FileState,
  declarations: Declaration[],
): SourceUnit {
  const { path } = source;
  const { lineCount, trivia, switchChanges, inactive } = input;
  const tokens = buildTokenTable(source, input);
  const located = problems
    .sort((a, b) => a.token - b.token)
    .map(({ token, message }) => diagnose({ path, tokens }, token, message));
  const diagnostics = [...encodingWarnings(source, options), ...input.diagnostics, ...located];
  return { path, lineCount, declarations, trivia, tokens, switchChanges, inactive, diagnostics };
}

/** Turns source files into X# trees. One per project and thread, as it keeps the headers. Bad input never throws. */
export class SourceParser {
  private readonly lexer: Lexer;
  private readonly preprocessor: Preprocessor;

  constructor(private readonly options: CompilerOptions) {
    this.lexer = new Lexer(options);
    this.preprocessor = new Preprocessor(options, this.lexer);
  }

  /** Reads the file unless its text is given. */
  parse(path: string, text?: string): SourceUnit {
    let source: SourceText;
    try {
      source = { path, text: text === undefined ? readSource(path, this.options.encoding) : normalizeText(text) };
    } catch (error) {
      if (error instanceof SourceError) return unreadableUnit(path, error);
      throw error;
    }
    let input = this.preprocessor.preprocess(source);
    for (;;) {
      const file = new FileState(this.options, this.lexer, this.preprocessor, input, path);
      const declarations = buildDeclarations(createBuilder(file, new TokenRange(input.tokens), 0, 0));
      // A branch of an #if that is not compiled need not be X# at all.
      const errors = file.problems.filter(({ message }) => message.severity === "error").map(({ token }) => token);
      const repaired = this.preprocessor.withoutBrokenBranches(source, input, errors);
      if (!repaired) return finishUnit(source, file, declarations);
      input = repaired;
    }
  }
}
