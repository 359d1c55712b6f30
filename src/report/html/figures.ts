export function number(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${number(count)} ${count === 1 ? noun : plural}`;
}

/** Rounds down: it says 100% only when nothing failed. */
export function percentConverted(total: number, failed: number): string {
  if (total === 0) return "–";
  return failed === 0 ? "100%" : `${(Math.floor((Math.max(total - failed, 0) * 1000) / total) / 10).toFixed(1)}%`;
}
