import type { Algorithm } from '../algorithm.ts';
import { quickstack } from './quickstack/quickstack.ts';
import { tqs } from './tqs/tqs.ts';
import { twigstackXb } from './twigstack-xb/twigstack-xb.ts';

export const skipping: readonly Algorithm[] = [quickstack, tqs, twigstackXb];
