import type { Algorithm } from '../algorithm.ts';
import { stackTreeAnc, stackTreeDesc } from './stack-tree/stack-tree.ts';
import { traversal } from './traversal/traversal.ts';
import { treeMergeAnc, treeMergeDesc } from './tree-merge/tree-merge.ts';

export const binary: readonly Algorithm[] = [
  treeMergeAnc,
  treeMergeDesc,
  stackTreeAnc,
  stackTreeDesc,
  traversal,
];
