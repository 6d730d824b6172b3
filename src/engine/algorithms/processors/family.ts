import { quickxdb } from './quickxdb/quickxdb.ts';
import { vert } from './vert/vert.ts';

export const processors = [vert, quickxdb];
