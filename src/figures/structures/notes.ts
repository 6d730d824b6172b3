import { formatCount, listed } from '../../engine/common/words.ts';
import type { Chip } from '../../engine/scene/context.ts';
import type { Note, NoteColumn, NotesView } from '../../engine/scene/notes.ts';
import { plainText, type Word } from '../../engine/trace/phrase.ts';
import { chipBox, nameOf, wordOf } from '../chip.ts';
import { moved, type Box, type Point, type Shape } from '../shapes.ts';
import { abbreviated, text, widthOf } from '../text.ts';

const SIZE = 14.5;
const HEIGHT = 20;
/** The room that a chip with a short name takes. */
const SLOT = 28;
const PADDING = 4;
const GROUP_SIZE = 14;

/** Shapes along the line y = 0, from x = 0. */
interface Strip {
  readonly shapes: readonly Shape[];
  readonly width: number;
}

/** Names a query node or an element briefly. */
export const brief = (words: readonly Word[], most = 8): Word[] =>
  words.map((word) => (word.q === undefined && word.node === undefined ? word : abbreviated(word, most)));

/** A bit in the colour of the query node that its heading names: solid if it is set. */
export function bitBox(key: string, at: Point, heading: readonly Word[], isSet: boolean): Box {
  const tone = heading.at(0)?.q ?? 'ink';
  return {
    type: 'box',
    key,
    at,
    width: HEIGHT,
    height: HEIGHT,
    radius: 2,
    fill: { tone: isSet ? tone : 'paper' },
    stroke: { tone },
    label: { words: [{ text: isSet ? '1' : '0' }], size: SIZE, tone: isSet ? 'paper' : tone, bold: isSet },
    title: `The bit of ${plainText(heading)}`,
  };
}

function stripOf(key: string, note: Note, { heading }: NoteColumn, part: string): Strip {
  const shapes: Shape[] = [];
  let x = 0;
  const add = (width: number, shapeAt: (at: Point) => Shape): void => {
    shapes.push(shapeAt([x + width / 2, 0]));
    x += width;
  };
  const addText = (name: string, words: readonly Word[], tone: 'ink' | 'muted' = 'muted'): void =>
    add(widthOf(words, SIZE) + 4, (at) => text(`${key}:${name}`, at, words, { size: SIZE, tone }));
  const addChip = (name: string, chip: Chip): void => {
    const words = [wordOf(chip, 4)];
    const width = Math.max(SLOT - 3, widthOf(words, SIZE) + 8);
    const look = { words, size: SIZE, width, height: HEIGHT, radius: 4, part, isIdle: false, glows: false };
    add(width, (at) => chipBox(`${key}:${name}:${chip.node}`, at, chip, 'waiting', look));
  };
  switch (note.type) {
    case 'bit':
      add(HEIGHT, (at) => ({ ...bitBox(key, at, heading, note.isSet), part }));
      break;
    case 'range':
      note.chips.forEach((chip, place) => {
        if (place > 0) addText('to', [{ text: ':' }], 'ink');
        addChip(String(place), chip);
      });
      break;
    case 'list':
      if (note.before > 0) addText('before', [{ text: `+${formatCount(note.before)}` }]);
      note.items.forEach((tuple, item) => {
        if (item > 0) x += tuple.length > 1 ? 8 : 3;
        tuple.forEach((chip, place) => addChip(`${item}:${place}`, chip));
      });
      if (note.after > 0) addText('after', [{ text: `+${formatCount(note.after)}` }]);
      break;
    case 'nodes':
      note.nodes.forEach((node, place) => {
        const [words, tone] = [brief([node]), node.q ?? 'ink'] as const;
        const width = Math.max(SLOT - 3, widthOf(words, SIZE) + 10);
        if (place > 0) x += 3;
        add(width, (at) => ({
          type: 'box',
          key: `${key}:${tone}`,
          at,
          width,
          height: HEIGHT,
          radius: HEIGHT / 2,
          fill: { tone: 'paper' },
          stroke: { tone, width: 1.4 },
          label: { words, size: SIZE, tone, bold: true },
          part,
        }));
      });
      break;
    case 'text':
      if (note.words.length > 0) addText('text', brief(note.words), 'ink');
  }
  if (shapes.length === 0) addText('none', [{ text: '–' }]);
  return { shapes, width: x };
}

function said(note: Note): string {
  switch (note.type) {
    case 'bit':
      return note.isSet ? '1' : '0';
    case 'range':
      return note.chips.map(nameOf).join(' to ');
    case 'list':
      return listed([
        ...(note.before > 0 ? [`${formatCount(note.before)} earlier`] : []),
        ...note.items.map((tuple) =>
          tuple.length > 1 ? `(${tuple.map(nameOf).join(', ')})` : nameOf(tuple[0]),
        ),
        ...(note.after > 0 ? [`${formatCount(note.after)} more`] : []),
      ]);
    case 'nodes':
      return listed(note.nodes.map(({ text }) => text));
    case 'text':
      return plainText(note.words).trim();
  }
}

/** Such as "bits b 1, c 0; start:end L_b b1 to b2". */
export function describeNotes(columns: readonly NoteColumn[], notes: readonly Note[]): string {
  return columns
    .map(({ group, heading }, place) => {
      const lead = group === columns[place - 1]?.group ? ', ' : `${place > 0 ? '; ' : ''}${group} `;
      return lead + `${plainText(heading)} ${said(notes[place]) || 'none'}`.trim();
    })
    .join('');
}

/** Where the table stands, against its stack. */
export interface NotesPlace {
  /** The key and the middle line of each entry. */
  readonly entries: readonly { readonly key: string; readonly y: number }[];
  readonly top: number;
  readonly floor: number;
}

/** The fields of a stack's entries, from x = 0: each column is named under the floor, and each group of them above. */
export function notesTable(
  key: string,
  { columns, rows }: NotesView,
  { entries, top, floor }: NotesPlace,
  part: string,
): Strip {
  const strips = rows
    .slice(0, entries.length)
    .map(({ notes }, row) =>
      columns.map((column, place) => stripOf(`${entries[row].key}:note${place}`, notes[place], column, part)),
    );
  const needs = columns.map(({ type, heading, room }, place) =>
    Math.max(
      type === 'bit' ? HEIGHT : room * SLOT + 3,
      widthOf(brief(heading), 15),
      ...strips.map((row) => row[place].width),
    ),
  );
  const shapes: Shape[] = [];
  let x = 0;
  for (const group of new Set(columns.map((column) => column.group))) {
    const places = [...columns.keys()].filter((place) => columns[place].group === group);
    const own = places.reduce((sum, place) => sum + needs[place] + PADDING, PADDING);
    const span = Math.max(own, widthOf([{ text: group }], GROUP_SIZE) + PADDING);
    const rule = (at: number, place: number): Shape => ({
      type: 'line',
      key: `${key}:rule${place}`,
      points: [
        [at, top],
        [at, floor],
      ],
      stroke: { tone: 'faint', width: 0.8 },
    });
    shapes.push(text(`${key}:group${places[0]}`, [x + span / 2, top - 8], group, { size: GROUP_SIZE }));
    let left = x + PADDING / 2;
    for (const place of places) {
      const { type, heading } = columns[place];
      const width = needs[place] + PADDING + (span - own) / places.length;
      if (place === places[0] || type === 'list') shapes.push(rule(place === places[0] ? x : left, place));
      shapes.push(
        text(`${key}:heading${place}`, [left + width / 2, floor + 13], brief(heading), {
          size: 15,
          tone: 'ink',
          bold: type === 'bit',
        }),
        ...strips.flatMap((row, index) =>
          moved(row[place].shapes, left + (width - row[place].width) / 2, entries[index].y),
        ),
      );
      left += width;
    }
    x += span;
  }
  return { shapes, width: x };
}
