/** One `Key = Value` line of a XIDE project. The key is in lower case. */
export interface XideLine {
  readonly key: string;
  readonly value: string;
}

export interface XideApplication {
  readonly name: string;
  readonly line: number;
  /** The groups around it, outermost first. */
  readonly groups: readonly string[];
  /** Its lines before the first configuration. */
  readonly lines: XideLine[];
  readonly configurations: Map<string, XideLine[]>;
}

export interface XideFile {
  readonly general: readonly XideLine[];
  readonly applications: readonly XideApplication[];
}

export function valueOf(lines: readonly XideLine[], key: string): string {
  return lines.find((line) => line.key === key)?.value ?? "";
}

/** The text of a .viproj or .viapp file. Section headers carry nothing that the keys do not say. */
export function parseXideFile(text: string): XideFile {
  const general: XideLine[] = [];
  const applications: XideApplication[] = [];
  const groups = new Map<string, { name: string; parent: string }>();
  let nextGroup = "";
  let application: XideApplication | undefined;
  let lines = general;

  const groupNames = (id: string): string[] => {
    const around: string[] = [];
    for (let at = id; groups.has(at) && !around.includes(at); at = groups.get(at)!.parent) around.unshift(at);
    return around.map((each) => groups.get(each)!.name);
  };

  for (const [index, line] of text.split("\n").entries()) {
    const match = /^\s*(\w+)\s*=(.*)/.exec(line);
    if (!match) continue;
    const key = match[1]!.toLowerCase();
    const value = match[2]!.trim();
    if (key === "application") {
      lines = [];
      application = { name: value, line: index + 1, groups: groupNames(nextGroup), lines, configurations: new Map() };
      applications.push(application);
      nextGroup = "";
    } else if (key === "endapplication") {
      [application, lines] = [undefined, general];
    } else if (key === "applicationgroup") {
      const parts = value.split(",");
      if (parts.length < 3) nextGroup = value;
      else groups.set(parts.at(-2)!, { name: parts.slice(0, -2).join(","), parent: parts.at(-1)! });
    } else if (key === "appconfig" && application) {
      lines = [];
      application.configurations.set(value.split(",")[0]!, lines);
    } else {
      lines.push({ key, value });
    }
  }
  return { general, applications };
}
