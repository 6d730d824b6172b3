import { vert } from './vert.ts';

export const valueTables = [vert];
