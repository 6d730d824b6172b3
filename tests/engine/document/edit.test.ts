import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editDocument } from '../../../src/engine/document/edit.ts';
import { excerptOf } from '../../../src/engine/document/excerpt.ts';
import { InputError, loadDocument } from '../../../src/engine/index.ts';
import { check, documents, xmlOf } from '../../support/generate.ts';

const pretty = '<r>\n  <!-- mine -->\n  <a k=">">\n    <b/>\n  </a>\n  <c />\n</r>';

test.each([
  [
    { type: 'add', element: 2, name: 'x' },
    '<r>\n  <!-- mine -->\n  <a k=">">\n    <b/>\n    <x/>\n  </a>\n  <c />\n</r>',
  ],
  [
    { type: 'add', element: 4, name: 'x' },
    '<r>\n  <!-- mine -->\n  <a k=">">\n    <b/>\n  </a>\n  <c >\n    <x/>\n  </c>\n</r>',
  ],
  [
    { type: 'rename', element: 2, name: 'zz' },
    '<r>\n  <!-- mine -->\n  <zz k=">">\n    <b/>\n  </zz>\n  <c />\n</r>',
  ],
  [{ type: 'delete', element: 2 }, '<r>\n  <!-- mine -->\n  <c />\n</r>'],
  [
    { type: 'move', element: 2, target: 4, placement: 'into' },
    '<r>\n  <!-- mine -->\n  <c >\n    <a k=">">\n      <b/>\n    </a>\n  </c>\n</r>',
  ],
  [
    { type: 'move', element: 4, target: 2, placement: 'before' },
    '<r>\n  <!-- mine -->\n  <c />\n  <a k=">">\n    <b/>\n  </a>\n</r>',
  ],
])('%j keeps the layout and all else', (edit, xml) => {
  expect(editDocument(pretty, edit).xml).toBe(xml);
});

test.each([
  [pretty, { type: 'delete', element: 1 }, 'root element must stay'],
  [pretty, { type: 'move', element: 2, target: 3, placement: 'into' }, 'part of itself'],
  [pretty, { type: 'move', element: 2, target: 1, placement: 'after' }, 'beside the root'],
  [pretty, { type: 'add', element: 1, name: 'a/><b' }, 'not a tag name'],
  ['<!DOCTYPE r [<!ENTITY e "<a/>">]><r>&e;</r>', { type: 'delete', element: 2 }, 'from an entity'],
])('an impossible edit is refused: %#', (xml, edit, cause) => {
  expect(() => editDocument(xml, edit)).toThrow(cause);
});

test('a move puts the element where it was asked, and says which element is which', () => {
  const placements = fc.constantFrom('into', 'before', 'after');
  let moves = 0;
  check(
    1500,
    documents({ most: 7 }),
    fc.nat(),
    fc.nat(),
    placements,
    fc.boolean(),
    (tree, from, to, placement, isIndented) => {
      let count = 0;
      const numbered = xmlOf(tree).replace(/<\w/g, (start) => `${start} n="${++count}"`);
      const xml = isIndented ? excerptOf(loadDocument(numbered), 0, Infinity).xml : numbered;
      const [element, target] = [from, to].map((each) => (each % count) + 1);
      let edited;
      try {
        edited = editDocument(xml, { type: 'move', element, target, placement });
      } catch (error) {
        return void expect(error).toBeInstanceOf(InputError);
      }
      const doc = loadDocument(edited.xml);
      const elements = [...doc.index.ofKind('element')];
      expect(elements.map((node) => Number(doc.value(node + 1)))).toEqual(edited.origins);
      const [moved, host] = [element, target].map((number) => elements[edited.origins.indexOf(number)]);
      const siblings = elements.filter((node) => doc.table.parent[node] === doc.table.parent[moved]);
      const expected = {
        into: [doc.table.parent[moved], siblings.at(-1)],
        before: [siblings[siblings.indexOf(moved) + 1], moved],
        after: [siblings[siblings.indexOf(moved) - 1], moved],
      };
      expect([host, moved]).toEqual(expected[placement]);
      moves += 1;
    },
  );
  expect(moves).toBeGreaterThan(300);
});

test('an excerpt keeps attributes and mixed content, and is cut off at its limit', () => {
  const doc = loadDocument('<r><a k="&quot;&#10;"><b>1 &lt; <i>2</i></b><c/><d><e/></d></a></r>');
  expect(excerptOf(doc, 1, 4)).toEqual({
    xml: '<a k="&quot;&#10;">\n  <b>1 &lt; <i>2</i></b>\n  <c/>\n</a>',
    omitted: 2,
  });
});
