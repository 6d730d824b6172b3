import { quickxdb } from './quickxdb.ts';

export const algebra = [quickxdb];
