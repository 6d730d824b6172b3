const tagged = (fields: Readonly<Record<string, string | number | readonly string[]>>): string =>
  Object.entries(fields)
    .flatMap(([tag, values]) => [values].flat().map((value) => `<${tag}>${value}</${tag}>`))
    .join('');

const book = (fields: Parameters<typeof tagged>[0]): string => `<book>${tagged(fields)}</book>`;

export const BOOKSTORE = `<bookstore><subject><name>computer</name><books>${
  book({ publisher: 'Hillman', title: 'Network', author: 'Green', price: 45, quantity: 30 }) +
  book({ publisher: 'Elco', title: 'Database', author: ['White', 'Brown'], price: 35, quantity: 15 })
}</books></subject></bookstore>`;

export const PRICES = `<books>${book({ price: 45, quantity: 35 }) + book({ price: 20, quantity: 35 }) + book({ price: 35, quantity: 15 })}</books>`;

export const AUTHORS = `<books>${
  book({ title: 'Network', author: 'Green' }) +
  book({ title: 'Database', author: ['White', 'Brown'] }) +
  book({ title: 'XML', author: 'Green' })
}</books>`;

export const BRANCHES = `<subject><branch><place>North</place>${book({ price: 90, quantity: 5 }) + book({ price: 10, quantity: 50 })}</branch><branch><place>South</place>${book({ price: 90, quantity: 40 })}</branch></subject>`;

export const COMPANY = `<company>${[
  { name: 'Ann', qualification: 'BSc', hobby: ['football', 'movie'] },
  { name: 'Bob', qualification: [], hobby: 'chess' },
  { name: 'Cy', qualification: 'MSc', hobby: [] },
]
  .map((fields) => `<employee>${tagged(fields)}</employee>`)
  .join('')}</company>`;

export const STOCK = `<bookstore><subject><name>computer</name>${
  book({ publisher: 'Hillman', year: 2003, price: 45, quantity: 30 }) +
  book({ publisher: 'Elco', year: 2005, price: 32, quantity: 20 }) +
  book({ publisher: 'Elco', year: 2005, price: 56, quantity: 10 }) +
  book({ publisher: 'Elco', year: 2006, price: 60, quantity: 25 })
}</subject></bookstore>`;

/** Rows with a y and a z, for the smallest cases of grouping. */
export const rowsOf = (...rows: readonly (readonly [number, number])[]): string =>
  `<r>${rows.map(([y, z]) => `<a y="${y}" z="${z}"/>`).join('')}</r>`;
