import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unreadableAssembly } from "../../src/diagnostics/catalogue/metadata.js";
import { renderReport } from "../../src/report/html/render-report.js";
import { summarize } from "../../src/report/summary.js";

export const hostile = `</code><script>window.ran = 1</script><img src=x onerror="window.ran = 1"> &amp; '`;

const source = `// Bills, oldest first
FUNCTION Overdue(aBills AS ARRAY, ;
        nDays := 30 AS INT) AS STRING
    LOCAL cList := "" AS STRING
    // One name for each
    IF Today() - aBills[1, 2] > nDays .AND. .T.
        cList += Missing(aBills)
    ENDIF
    oLog:Write(cList) // ${hostile}
    RETURN cList

GLOBAL gCount AS INT
`;

const csharp = `public static partial class Functions
{
    public static int gCount;

    // Bills, oldest first
    public static string Overdue(VoArray aBills, int nDays = 30)
    {
        string cList = "";
        // One name for each
        if (Today() - aBills[0, 1] > nDays && true)
        {
#error XC4001: Unknown name 'Missing'.
            // cList += Missing(aBills)
        }
        LateCall(
            oLog,
            "Write"
        ); // ${hostile}
        return cList;
    }
}
`;

export function sampleFile(name, { isClean = false, repeat = 1 } = {}) {
  const path = `/code/billing/${name}`;
  // prettier-ignore
  const pairs = [[3, 12], [6, 2], [8, 4], [10, 6], [12, 7], [15, 9], [19, 10]];
  const location = { path, line: 7, column: 18 };
  return {
    outputPath: name.replace(/\.prg$/, ".cs"),
    text: csharp.repeat(repeat),
    source: { path, text: source.repeat(repeat), lineCount: 12 * repeat },
    lineMap: Array.from({ length: repeat }, (_, i) => pairs.map(([to, from]) => [to + 21 * i, from + 12 * i])).flat(),
    diagnostics: isClean ? [] : [{ code: "XC4001", severity: "error", text: `Unknown name ${hostile}`, location }],
    members: { total: 2, failed: isClean ? 0 : 1 },
    failedLines: isClean ? 0 : 1,
    runtimeCalls: { Today: 1 },
    reviewNotes: [{ topic: "lateBinding", line: 9 }],
    needs: { runtime: true, data: false, unsafe: false, dynamic: false },
  };
}

export function writeReport(folder, files) {
  const converted = { name: "Billing", files, diagnostics: [] };
  const missing = { ...unreadableAssembly(hostile, "it is not a file"), severity: "warning" };
  const summary = summarize(
    [{ converted, dialect: "vo", framework: "net48", runtime: "shim" }],
    [missing],
    ["Reports"],
  );
  for (const { path, text } of renderReport(summary, [converted], { title: hostile })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
