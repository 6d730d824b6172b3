import type { Algorithm } from '../algorithm.ts';
import { multiscan } from './multiscan.ts';

export const theory: readonly Algorithm[] = [multiscan];
