/** Bytes on which Node's own decoder departs from the Encoding Standard, each with what the standard makes of it. */
export const STANDARD_DECODINGS = [
  ['EUC-KR', '8c63', '\ub620'],
  ['GBK', 'a2e3', '€'],
  ['Big5', '8740', '\u43f0'],
  ['ISO-8859-16', 'aaba', 'Șș'],
  ['GB2312', '9439fc36', '😀'],
  ['KOI8-U', 'aebe', 'ўЎ'],
  ['windows-1252', '8093', '€“'],
];

/** A document whose root holds these bytes. */
export const declaring = (encoding, hex) =>
  Buffer.concat([
    Buffer.from(`<?xml version="1.0" encoding="${encoding}"?><a>`),
    Buffer.from(hex, 'hex'),
    Buffer.from('</a>'),
  ]);
