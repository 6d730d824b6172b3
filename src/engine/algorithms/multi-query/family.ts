import type { Algorithm } from '../algorithm.ts';
import { mqs } from './mqs/mqs.ts';
import { mtwigstack } from './mtwigstack/mtwigstack.ts';

export const multiQuery: readonly Algorithm[] = [mtwigstack, mqs];
