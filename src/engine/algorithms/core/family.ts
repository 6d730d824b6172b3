import type { Algorithm } from '../algorithm.ts';
import { pathstack } from './pathstack/pathstack.ts';
import { twig2stack } from './twig2stack/twig2stack.ts';
import { twigstack } from './twigstack/twigstack.ts';
import { twigstacklist } from './twigstacklist/twigstacklist.ts';

export const core: readonly Algorithm[] = [pathstack, twigstack, twigstacklist, twig2stack];
