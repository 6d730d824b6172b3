import type { Algorithm } from '../algorithm.ts';
import { otjfast, otjfaster, tjfast, tjfaster } from './tjfast/tjfast.ts';
import { treematch } from './treematch/treematch.ts';

export const dewey: readonly Algorithm[] = [tjfast, tjfaster, otjfast, otjfaster, treematch];
