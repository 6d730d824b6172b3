import type { DatasetId } from '../algorithms/experiment.ts';
import { auctions, bibliography, randomTrees, sentences, zipfTrees } from '../generate/datasets.ts';

export interface Dataset {
  readonly name: string;
  readonly generate: (bytes: number) => string;
  /** What stands for A, B, C and D in the shape of a query: an A has B and C children, and a B has D children. */
  readonly tags: readonly [string, string, string, string];
  /** The bytes to generate for each that is asked for, so that all have about as many elements. */
  readonly share: number;
}

export const DATASETS = {
  dblp: { name: 'DBLP-like', generate: bibliography, tags: ['article', 'title', 'author', 'sup'], share: 1 },
  xmark: { name: 'XMark-like', generate: auctions, tags: ['item', 'description', 'name', 'text'], share: 2 },
  treebank: { name: 'TreeBank-like', generate: sentences, tags: ['S', 'VP', 'NP', 'IN'], share: 1 },
  random: { name: 'random', generate: randomTrees, tags: ['a', 'b', 'c', 'd'], share: 0.25 },
  zipf: { name: 'Zipf', generate: zipfTrees, tags: ['a', 'd', 'b', 'c'], share: 0.25 },
} satisfies Record<DatasetId, Dataset>;

export function queryFor(shape: string, id: DatasetId): string {
  return shape.replace(/\b[A-D]\b/g, (letter) => DATASETS[id].tags['ABCD'.indexOf(letter)]);
}
