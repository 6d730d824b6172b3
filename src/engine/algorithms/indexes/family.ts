import type { Algorithm } from '../algorithm.ts';
import { axisIndex } from './axis-index/axis-index.ts';
import { fIndex } from './f-index/f-index.ts';

export const indexes: readonly Algorithm[] = [fIndex, axisIndex];
