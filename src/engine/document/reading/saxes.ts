import { SaxesParser } from 'saxes';
import type { Prolog } from './prolog.ts';

/**
 * A parser with two changes to its private fields, which is why package.json names one exact version of saxes.
 *
 * `on` adds each handler to the parser under a computed name. After a few of those V8 turns the parser into a hash
 * table, which makes it several times slower. Fields that are first added by name do not have that effect.
 *
 * Attributes go to `onAttribute` alone, which must look out for repeats itself. saxes would also put them in a hash
 * table for each tag, which takes a sixth of the time on a file with many.
 */
export function newParser(
  fragment: boolean,
  defaultXMLVersion: Prolog['version'],
  onAttribute: (name: string, value: string) => void,
): SaxesParser<{ xmlns: false }> {
  const parser = new SaxesParser({ xmlns: false, fragment, position: false, defaultXMLVersion } as const);
  const fields = parser as unknown as Record<string, unknown>;
  fields.errorHandler = fields.textHandler = fields.cdataHandler = fields.commentHandler = undefined;
  fields.piHandler = fields.openTagStartHandler = fields.openTagHandler = fields.closeTagHandler = undefined;
  fields.pushAttrib = onAttribute;
  fields.processAttribs = doNothing;
  return parser;
}

function doNothing(): void {}
