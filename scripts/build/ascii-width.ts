/** Stands in for `string-width`, which is slow to load. yargs only measures our help with it, and that is ASCII. */
export default function asciiWidth(text: string): number {
  return text.length;
}
