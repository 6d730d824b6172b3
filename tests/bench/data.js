// Seeded documents of about a given size, with the queries that are timed on them.

function randomOf(seed) {
  let state = seed;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (count) => Math.floor(next() * count);
  return {
    below,
    pick: (items) => items[below(items.length)],
    maybe: (chance, make) => (next() < chance ? make() : ''),
    some: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make).join(''),
  };
}

const WORDS =
  'oak ash elm fir yew birch beech maple willow hazel alder rowan cedar larch poplar spruce'.split(' ');

const tag = (name, content) => `<${name}>${content}</${name}>\n`;

function repeated(bytes, make) {
  const parts = [];
  for (let size = 0; size < bytes; size += parts.at(-1).length) parts.push(make(parts.length));
  return parts.join('');
}

/** Shaped like XMark's auction site: wide, about 70 bytes an element, with recursive lists in the descriptions. */
function auctions(bytes) {
  const { below, pick, maybe, some } = randomOf(1);
  const words = (most) => some(1, most, () => `${pick(WORDS)} `);
  const leaf = (name) => tag(name, words(3));
  const marked = (depth) =>
    words(60) +
    some(
      0,
      depth ? 0 : 3,
      () => tag(pick(['keyword', 'bold', 'emph']), words(8) + maybe(0.1, () => marked(1))) + words(60),
    );
  const text = () => tag('text', marked(0));
  const parlist = (depth) =>
    tag(
      'parlist',
      some(2, 4, () => tag('listitem', depth < 2 && below(4) === 0 ? parlist(depth + 1) : text())),
    );
  const description = () => tag('description', below(10) < 3 ? parlist(1) : text());
  const reference = (name, to) => `<${name} ${to}="${to}${below(9999)}"/>\n`;
  const annotation = () =>
    tag('annotation', reference('author', 'person') + description() + leaf('happiness'));
  const mail = () => tag('mail', leaf('from') + leaf('to') + leaf('date') + text());
  const item = (n) =>
    `<item id="item${n}">\n${['location', 'quantity', 'name', 'payment'].map(leaf).join('')}${description()}${leaf('shipping')}${some(1, 6, () => reference('incategory', 'category'))}${tag('mailbox', some(0, 2, mail))}</item>\n`;
  const address = () => tag('address', ['street', 'city', 'country', 'zipcode'].map(leaf).join(''));
  const profile = () =>
    tag('profile', some(0, 5, () => reference('interest', 'category')) + maybe(0.5, () => leaf('education')));
  const person = (n) =>
    `<person id="person${n}">\n${leaf('name')}${leaf('emailaddress')}${maybe(0.5, () => leaf('phone'))}${maybe(0.5, address)}${maybe(0.5, profile)}</person>\n`;
  const bidder = () =>
    tag('bidder', leaf('date') + leaf('time') + reference('personref', 'person') + leaf('increase'));
  const open = () =>
    tag(
      'open_auction',
      leaf('initial') +
        maybe(0.5, () => leaf('reserve')) +
        some(0, 9, bidder) +
        reference('itemref', 'item') +
        annotation() +
        leaf('type'),
    );
  const closed = () =>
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
function sentences(bytes) {
  const { below, pick, some } = randomOf(2);
  const word = () =>
    tag(
      pick(['DT', 'NN', 'VB', 'IN', 'JJ']),
      some(6, 12, () => pick(WORDS)),
    );
  const phrase = (depth) =>
    tag(
      pick(['S', 'NP', 'NP', 'VP', 'PP']),
      some(1, 3, () => (depth < 35 && below(100) < (depth < 5 ? 70 : 42) ? phrase(depth + 1) : word())),
    );
  return tag(
    'corpus',
    repeated(bytes, () => tag('S', phrase(3))),
  );
}

export const DATA = {
  'XMark-like': {
    generate: auctions,
    queries: [
      '//item[location]/description//keyword',
      '//open_auction[.//bidder/personref][annotation//parlist]//increase',
      '//person[profile/interest][address/city]/name',
      '//listitem[.//bold]//text[.//emph]/keyword',
      '//closed_auction[annotation/description//keyword]/date',
    ],
  },
  recursive: {
    generate: sentences,
    queries: ['//S[VP/IN]/NP', '//VP[DT]//JJ', '//S/VP/PP[NP/VB]/IN', '//NP[.//PP[IN]]/NN'],
  },
};
