import Sequencer from "@jest/test-sequencer";

const slowFolders = /tests[\\/](golden|windows|conversion|semantics|cli|metadata)[\\/]/;

/** On a fresh clone jest knows no durations, and a slow file that started last would leave the other cores idle. */
export default class extends Sequencer {
  async sort(tests) {
    const sorted = await super.sort(tests);
    return sorted.toSorted((a, b) => slowFolders.test(b.path) - slowFolders.test(a.path));
  }
}
