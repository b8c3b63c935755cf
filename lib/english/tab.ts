// What is said at a Tab, or by `completion --try`.
import { phrasesOf } from '../shared/phrases.js';

export const tabEntries = {
  negatedCandidate: ({ description }: { description: string }) => `not: ${description}`,
  fileNames: '(file names)',
  folderNames: '(folder names)',
  noCandidates: ({ seconds }: { seconds: number }) => `no candidates came in ${seconds} seconds`,
};

export const phrase = phrasesOf(tabEntries);
