const grouping = new Intl.NumberFormat('en-US');

export function formatCount(count: number | bigint): string {
  return grouping.format(count);
}

/** A number as XPath writes it: never with an exponent. */
export function decimal(number: number): string {
  const [, sign, first, rest = '', power] = /^(-?)(\d)(?:\.(\d+))?e(.+)/.exec(String(number)) ?? [];
  if (power === undefined) return String(number);
  const digits = first + rest;
  return (
    sign +
    (number ** 2 < 1 ? `0.${'0'.repeat(-Number(power) - 1)}${digits}` : digits.padEnd(Number(power) + 1, '0'))
  );
}

/** "1 path", "2 paths", "1,000 matches". */
export function counted(count: number | bigint, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${Number(count) === 1 ? one : many}`;
}

/** "a, b and c". */
export function listed(items: readonly string[], conjunction = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items[items.length - 1]}`;
}

export function shortened(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

export function isXmlSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d;
}

export function normalizeSpace(text: string): string {
  return text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
}

/** "1.33", "527", "∞"; a dash for nothing over nothing. */
export function formatRatio(over: number, under: number | null): string {
  if (under === null) return '–';
  if (under === 0) return over === 0 ? '–' : '∞';
  const ratio = over / under;
  return ratio < 100 ? ratio.toFixed(2) : formatCount(Math.round(ratio));
}

/** Whether the text has every word of a search, in any case. */
export function hasWords(text: string, search: string): boolean {
  return search
    .toLowerCase()
    .split(/\s+|(?<=\p{L})[-–](?=\p{L})/u)
    .every((word) => text.toLowerCase().includes(word));
}
