// Seeded documents of about a given size in bytes. A larger one is made from the same random numbers.

import { randomLcg } from 'd3-random';

interface Dice {
  readonly below: (count: number) => number;
  readonly pick: <Item>(items: readonly Item[]) => Item;
  readonly maybe: (chance: number, make: () => string) => string;
  readonly some: (least: number, most: number, make: () => string) => string;
}

function randomOf(seed: number): Dice {
  const next = randomLcg(seed);
  const below = (count: number): number => Math.floor(next() * count);
  return {
    below,
    pick: (items) => items[below(items.length)],
    maybe: (chance, make) => (next() < chance ? make() : ''),
    some: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make).join(''),
  };
}

const WORDS =
  'oak ash elm fir yew birch beech maple willow hazel alder rowan cedar larch poplar spruce'.split(' ');

const tag = (name: string, content: string | number): string => `<${name}>${content}</${name}>\n`;

function repeated(bytes: number, make: (index: number) => string): string {
  const parts: string[] = [];
  for (let size = 0; size < bytes; size += parts[parts.length - 1].length) parts.push(make(parts.length));
  return parts.join('');
}

/** Shaped like XMark's auction site: wide, about 70 bytes an element, with recursive lists in the descriptions. */
export function auctions(bytes: number): string {
  const { below, pick, maybe, some } = randomOf(1);
  const words = (most: number): string => some(1, most, () => `${pick(WORDS)} `);
  const leaf = (name: string): string => tag(name, words(3));
  const marked = (depth: number): string =>
    words(60) +
    some(
      0,
      depth ? 0 : 3,
      () => tag(pick(['keyword', 'bold', 'emph']), words(8) + maybe(0.1, () => marked(1))) + words(60),
    );
  const text = (): string => tag('text', marked(0));
  const parlist = (depth: number): string =>
    tag(
      'parlist',
      some(2, 4, () => tag('listitem', depth < 2 && below(4) === 0 ? parlist(depth + 1) : text())),
    );
  const description = (): string => tag('description', below(10) < 3 ? parlist(1) : text());
  const reference = (name: string, to: string): string => `<${name} ${to}="${to}${below(9999)}"/>\n`;
  const annotation = (): string =>
    tag('annotation', reference('author', 'person') + description() + leaf('happiness'));
  const mail = (): string => tag('mail', leaf('from') + leaf('to') + leaf('date') + text());
  const item = (n: number): string =>
    `<item id="item${n}">\n${['location', 'quantity', 'name', 'payment'].map(leaf).join('')}${description()}${leaf('shipping')}${some(1, 6, () => reference('incategory', 'category'))}${tag('mailbox', some(0, 2, mail))}</item>\n`;
  const address = (): string => tag('address', ['street', 'city', 'country', 'zipcode'].map(leaf).join(''));
  const profile = (): string =>
    tag('profile', some(0, 5, () => reference('interest', 'category')) + maybe(0.5, () => leaf('education')));
  const person = (n: number): string =>
    `<person id="person${n}">\n${leaf('name')}${leaf('emailaddress')}${maybe(0.5, () => leaf('phone'))}${maybe(0.5, address)}${maybe(0.5, profile)}</person>\n`;
  const bidder = (): string =>
    tag('bidder', leaf('date') + leaf('time') + reference('personref', 'person') + leaf('increase'));
  const open = (): string =>
    tag(
      'open_auction',
      leaf('initial') +
        maybe(0.5, () => leaf('reserve')) +
        some(0, 9, bidder) +
        reference('itemref', 'item') +
        annotation() +
        leaf('type'),
    );
  const closed = (): string =>
    tag(
      'closed_auction',
      reference('seller', 'person') +
        reference('buyer', 'person') +
        leaf('price') +
        leaf('date') +
        annotation(),
    );
  const regions = ['africa', 'asia', 'europe', 'namerica']
    .map((name) => tag(name, repeated(bytes / 8, item)))
    .join('');
  return tag(
    'site',
    tag('regions', regions) +
      tag('people', repeated(bytes * 0.1, person)) +
      tag('open_auctions', repeated(bytes * 0.26, open)) +
      tag('closed_auctions', repeated(bytes * 0.14, closed)),
  );
}

/** Parse trees up to 36 deep, in which every phrase tag nests in every other. Like TreeBank, about 35 bytes an element. */
export function sentences(bytes: number): string {
  const { below, pick, some } = randomOf(2);
  const word = (): string =>
    tag(
      pick(['DT', 'NN', 'VB', 'IN', 'JJ']),
      some(6, 12, () => pick(WORDS)),
    );
  const phrase = (depth: number): string =>
    tag(
      pick(['S', 'NP', 'NP', 'VP', 'PP']),
      some(1, 3, () => (depth < 35 && below(100) < (depth < 5 ? 70 : 42) ? phrase(depth + 1) : word())),
    );
  return tag(
    'corpus',
    repeated(bytes, () => tag('S', phrase(3))),
  );
}

/** Shaped like DBLP: flat records with a few fields, in which some titles have markup. */
export function bibliography(bytes: number): string {
  const { below, pick, maybe, some } = randomOf(3);
  const name = (): string => `${pick(WORDS)} ${pick(WORDS)}${below(40)}`;
  const markup = (): string =>
    some(1, 3, () => tag(pick(['sup', 'sub', 'i']), pick(WORDS) + maybe(0.2, () => tag('i', pick(WORDS)))));
  const record = (number: number): string => {
    const kind = pick(['article', 'article', 'inproceedings', 'inproceedings', 'inproceedings', 'book']);
    const fields = [
      some(kind === 'book' ? 0 : 1, 4, () => tag('author', name())),
      tag('title', some(3, 9, () => `${pick(WORDS)} `) + maybe(0.05, markup)),
      maybe(0.8, () => tag('pages', `${below(400)}-${400 + below(400)}`)),
      tag('year', 1970 + below(40)),
      tag(kind === 'article' ? 'journal' : kind === 'book' ? 'isbn' : 'booktitle', name()),
      maybe(0.1, () => some(1, 8, () => tag('cite', `key${below(number + 1)}`))),
    ];
    return `<${kind} key="key${number}">\n${fields.join('')}</${kind}>\n`;
  };
  return tag('dblp', repeated(bytes, record));
}

const LETTERS = [...'abcdefg'];

/** Seven tags, all as likely, in trees up to ten deep. */
export function randomTrees(bytes: number): string {
  const { pick, some } = randomOf(4);
  const tree = (depth: number): string =>
    tag(pick(LETTERS), depth < 10 ? some(0, depth < 4 ? 4 : 2, () => tree(depth + 1)) : '');
  return tag(
    'root',
    repeated(bytes, () => tree(1)),
  );
}

/** Full binary trees, in which the tags a to g fall from half of all elements to one in a hundred. */
export function zipfTrees(bytes: number): string {
  const { pick } = randomOf(5);
  const letters = [50, 24, 12, 7, 4, 2, 1].flatMap((share, index) =>
    Array<string>(share).fill(LETTERS[index]),
  );
  const tree = (depth: number): string =>
    tag(pick(letters), depth < 10 ? tree(depth + 1) + tree(depth + 1) : '');
  return tag(
    'root',
    repeated(bytes, () => tree(1)),
  );
}
