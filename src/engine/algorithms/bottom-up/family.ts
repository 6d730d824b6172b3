import type { Algorithm } from '../algorithm.ts';
import { tpm } from './tpm.ts';
import { track } from './track/track.ts';
import { treeembed } from './treeembed/treeembed.ts';

export const bottomUp: readonly Algorithm[] = [track, tpm, treeembed];
