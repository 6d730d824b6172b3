import type { Algorithm } from '../algorithm.ts';
import { btwigmerge } from './btwigmerge/btwigmerge.ts';
import { lbhj } from './lbhj/lbhj.ts';
import { orderedtj } from './orderedtj/orderedtj.ts';
import { twigstacklistNot } from './twigstacklist-not/twigstacklist-not.ts';

export const extendedTwigs: readonly Algorithm[] = [twigstacklistNot, btwigmerge, orderedtj, lbhj];
