export interface LoggedError {
  /** A C# file, a project file or the name of a tool. */
  readonly origin: string;
  readonly line?: number;
  readonly column?: number;
  readonly code: string;
  readonly text: string;
  readonly project?: string;
}

const errorLine =
  /^\s*(.*?)(?:\((\d+),(\d+)[\d,]*\))?\s*: error (\w*) ?: (.*?)(?: \[([^[]*?\.\w\wproj|[^[]*?\.slnx?)(?:::[^\]]*)?\])?$/;

/** The errors of an MSBuild log, each once. */
export function loggedErrors(log: string): LoggedError[] {
  const lines = new Set(log.split(/\r?\n/).filter((line) => line.includes(": error ")));
  return [...lines].flatMap((each) => {
    const [, origin, line, column, code = "", text = "", project] = errorLine.exec(each) ?? [];
    if (origin === undefined) return [];
    return { origin, code, text, project, ...(line && { line: Number(line), column: Number(column) }) };
  });
}

/** The assembly that a log line announces as built, with the name of its project. */
export function builtAssembly(line: string): { project: string; path: string } | undefined {
  const [, project, path] = /^ {2}(\S.*?) -> (.+\.(?:dll|exe))\r?$/.exec(line) ?? [];
  return project && path ? { project, path } : undefined;
}
