import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DocumentError, loadDocument, parseQuery, run } from '../../../src/engine/index.ts';
import { declaring, STANDARD_DECODINGS } from '../../support/encodings.ts';
import { check, documents, xmlOf } from '../../support/generate.ts';

/** Every node as "name=value", or just its name if it is an element. */
function nodesOf(input, options) {
  const doc = loadDocument(input, options);
  return Array.from(
    { length: doc.table.size },
    (_, node) => doc.name(node) + (doc.kind(node) === 'element' ? '' : `=${doc.value(node)}`),
  );
}

const refusal = (line, column, cause) =>
  expect.objectContaining({ name: 'DocumentError', line, column, message: expect.stringContaining(cause) });

describe('the node table', () => {
  const labelsOf = (doc) =>
    Array.from(
      doc.index.ofKind('element'),
      (n) => `${doc.labels.start[n]},${doc.labels.end[n]},${doc.table.level[n]}`,
    );

  test('labels tags, attributes and text in turn, whatever the indentation', () => {
    expect(labelsOf(loadDocument('<a><b id="1">x</b><c/></a>'))).toEqual(['1,8,1', '2,5,2', '6,7,2']);
    expect(labelsOf(loadDocument('<a>\n <b id="1">x</b>\n <c/>\n</a>'))).toEqual(['1,8,1', '2,5,2', '6,7,2']);
  });

  test('joins text and CDATA, parts text at comments, and leaves out namespace declarations', () => {
    const xml = '<p:a xmlns="u" xmlns:p="v" p:id="1">x<![CDATA[<y>]]>&lt;<!-- c -->z<?pi?><b/> </p:a>';
    expect(nodesOf(xml)).toEqual(['p:a', '@p:id=1', '#text=x<y><', '#text=z', 'b', '#text= ']);
    expect(run(loadDocument(xml), parseQuery('//text()')).rows).toEqual([
      ['1/text()[1]'],
      ['1/text()[2]'],
      ['1/text()[3]'],
    ]);
  });

  test('takes names that objects have', () => {
    expect(nodesOf('<__proto__ constructor="1" __proto__="2"/>')).toEqual([
      '__proto__',
      '@constructor=1',
      '@__proto__=2',
    ]);
    expect(() => loadDocument('<a>&constructor;</a>')).toThrow(refusal(1, 4, 'not declared'));
  });
});

describe('encodings', () => {
  const body = '<a n="é">\nKüngas €“”\n</a>';
  const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n${body}`;
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const windows = (text) => Buffer.from(text.replace('€“”', '\x80\x93\x94'), 'latin1');

  test.each([
    ['UTF-8', Buffer.from(body), 0],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${body}`), 0],
    ['a string with a mark', `\ufeff${declared('UTF-16')}`, 0],
    ['UTF-16LE', utf16(`\ufeff${declared('UTF-16')}`), 0],
    ['UTF-16BE', utf16(`\ufeff${body}`).swap16(), 0],
    ['UTF-16 with no mark', utf16(declared('UTF-16')), 0],
    ['Windows-1252', windows(declared('windows-1252')), 0],
    ['ISO-8859-1', windows(declared('ISO-8859-1')), 0],
    ['CRLF', Buffer.from(body.replaceAll('\n', '\r\n')), 0],
    ['CR', Buffer.from(body.replaceAll('\n', '\r')), 0],
    ['gzip', gzipSync(windows(declared('latin1'))), 0],
    ['gzip in two members', Buffer.concat([gzipSync(body.slice(0, 5)), gzipSync(body.slice(5))]), 0],
    ['UTF-16 that declares UTF-8', utf16(`\ufeff${declared('UTF-8')}`), 1],
    ['UTF-8 that declares UTF-16', Buffer.from(declared('utf-16')), 1],
    ['UTF-8 that declares ISO-8859-1', Buffer.from(declared('ISO-8859-1')), 1],
    ['a blank line and a comment first', windows(`\n<!-- c -->\n${declared('windows-1252')}`), 1],
  ])('%s reads as the clean text', (_, input, notices) => {
    expect(nodesOf(input)).toEqual(['a', '@n=é', '#text=\nKüngas €“”\n']);
    expect(loadDocument(input).notices).toHaveLength(notices);
  });

  test.each([
    ['Shift_JIS', '8e529363', '山田'],
    ['GB2312', 'd6d0cec4', '中文'],
    ['KOI8-R', 'c4c1', 'да'],
  ])('%s names', (encoding, hex, name) => {
    const bytes = Buffer.concat([
      Buffer.from(`<?xml version='1.0' encoding='${encoding}'?><`),
      Buffer.from(hex, 'hex'),
      Buffer.from('/>'),
    ]);
    expect(nodesOf(bytes)).toEqual([name]);
  });

  test.each([
    ['UTF-8', 'e5b1b1', '山'],
    ['UTF-8', 'f09f8cb3', '🌳'],
    ['Shift_JIS', '8e52', '山'],
  ])('a long %s file keeps each %s whole', (encoding, hex, character) => {
    for (const lead of ['', 'x']) {
      const start = `<?xml version="1.0" encoding="${encoding}"?><a>${lead}`;
      const bytes = Buffer.concat([
        Buffer.from(start),
        Buffer.from(hex.repeat(70_000), 'hex'),
        Buffer.from('</a>'),
      ]);
      expect(loadDocument(bytes).value(0)).toBe(lead + character.repeat(70_000));
    }
  });

  test.each(STANDARD_DECODINGS)('%s %s is read as the Encoding Standard has it', (encoding, hex, text) => {
    expect(loadDocument(declaring(encoding, hex)).value(0)).toBe(text);
    expect(loadDocument(declaring('UTF-8', hex), { encoding }).value(0)).toBe(text);
    expect(loadDocument(declaring(encoding, hex.repeat(40_000))).value(0)).toBe(text.repeat(40_000));
  });

  test.each([
    ['EUC-KR', 'fea1'],
    ['Big5', '8140'],
    ['windows-874', 'db'],
  ])('%s %s, which the standard leaves out, is refused at its place', (encoding, hex) => {
    expect(() => loadDocument(declaring(encoding, `0a78${hex}`))).toThrow(refusal(2, 2, 'not valid'));
  });

  test('bytes that do not fit are refused at their place, unless the encoding is given', () => {
    const bytes = windows(`<a>${'x'.repeat(100_000)}\nKüngas</a>`);
    expect(() => loadDocument(bytes)).toThrow(refusal(2, 2, 'not valid UTF-8'));
    expect(nodesOf(bytes, { encoding: 'windows-1252' })[1]).toMatch(/Küngas$/);
    expect(() => loadDocument(Buffer.from(declared('klingon')))).toThrow(refusal(1, 31, '"klingon"'));
  });

  test('damaged and foreign archives are named', () => {
    const packed = gzipSync(`<a>${'<b>text</b>'.repeat(1000)}</a>`);
    expect(() => loadDocument(packed.subarray(0, 40))).toThrow('damaged or cut short');
    const altered = gzipSync('<a>text</a>', { level: 0 });
    altered[altered.indexOf('text')] += 1;
    expect(() => loadDocument(altered)).toThrow('damaged or cut short');
    expect(() => loadDocument(Buffer.from('PK\x03\x04'))).toThrow('ZIP archive');
  });
});

describe('DOCTYPEs', () => {
  test('entities expand in text and attributes, with markup too', () => {
    const subset = `<!ENTITY % p "<!ENTITY who 'Ash &#38;amp; Elm'>"> %p; <!-- ] > --> <!ELEMENT a (#PCDATA|b)*>
      <!ENTITY sig "by <b n='&who;'>&who;</b>&end;"> <!ENTITY end "<c/>!"> <!ENTITY who "late">`;
    expect(nodesOf(`<!DOCTYPE a [${subset}]><a>made &sig;?</a>`)).toEqual([
      'a',
      '#text=made by ',
      'b',
      '@n=Ash & Elm',
      '#text=Ash & Elm',
      'c',
      '#text=!?',
    ]);
  });

  test('attribute defaults apply, and token values are trimmed', () => {
    const xml =
      '<!DOCTYPE a [<!ATTLIST b k (x|y) "x" f CDATA #FIXED "&lt;" t NMTOKENS #IMPLIED>]><a><b/><b k="y" t=" p  q "/></a>';
    expect(nodesOf(xml)).toEqual(['a', 'b', '@k=x', '@f=<', 'b', '@k=y', '@t=p q', '@f=<']);
  });

  test('nothing external is read, and HTML entities stand in, with notices', () => {
    const xml =
      '<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY e SYSTEM "package.json">]><a n="&eacute;">K&uuml;ngas&e;</a>';
    expect(nodesOf(xml)).toEqual(['a', '@n=é', '#text=Küngas']);
    expect(loadDocument(xml).notices).toEqual([
      expect.stringContaining('&eacute; and &uuml;'),
      expect.stringContaining('never fetched'),
    ]);
  });
});

describe('malformed XML', () => {
  test.each([
    ['', 1, 1, 'empty'],
    ['{"a": 1}', 1, 1, 'JSON'],
    ['<a>\n  <b>\n</a>', 3, 1, '</a> does not match <b>, which opened at line 2, column 3'],
    ['<a>\r\n<b></B></a>', 2, 4, 'case-sensitive'],
    ['<a>\n<b/><c>', 2, 5, '<c> is never closed'],
    ['<a/></b>', 1, 5, '</b> closes nothing'],
    ['<a/>\n<b/>', 2, 1, '<b> is a second root'],
    ['<a/>\n tail', 2, 2, 'outside the root'],
    ['<a>R&D</a>', 1, 5, 'Write &amp;'],
    ['<a>x & y\n<b>&lt;</b></a>', 1, 6, 'Write &amp;'],
    ['<a u="?x=1&y=2"/>', 1, 11, 'Write &amp;'],
    ['<a>&nope;</a>', 1, 4, '&nope; is not declared'],
    ['<a>&#0;</a>', 1, 4, '&#0; is not a character'],
    ['<a>1 < 2</a>', 1, 6, 'Write &lt;'],
    ['<a>\u0001</a>', 1, 4, 'U+0001'],
    ['<a n=1/>', 1, 6, '"n" of <a> needs a value in quotes'],
    ['<a checked/>', 1, 11, 'tag <a>'],
    ['<a n="1" n="2"/>', 1, 1, '"n" twice'],
    ['<a n="1" m="2"><b n="1" m="2" n="3"></b></a>', 1, 16, '<b> has the attribute "n" twice'],
    ['<a xmlns="x" xmlns="y"/>', 1, 1, '"xmlns" twice'],
    ['<!DOCTYPE a [<!ATTLIST a n CDATA "0">]>\n<a n="1" n="2"/>', 2, 1, '"n" twice'],
    ['<a n="1><b/></a>', 1, 9, 'Close its quote'],
    ['<a <b/></a>', 1, 4, 'Is its ">" missing?'],
    ['<a><b', 1, 4, 'ends inside the tag <b>'],
    ['<a><!-- R&D </a>', 1, 4, 'comment is never closed'],
    ['<a><!-- c --><![CDATA[ </a>', 1, 14, 'CDATA section is never closed'],
    ['<a/><?xml version="1.0"?>', 1, 5, 'two files joined'],
    ['<!DOCTYPE a [\n<!ENTITY e>]><a/>', 2, 11, 'value of the entity e'],
    ['<!DOCTYPE a [<!ENTITY e "<b>">]>\n<a>x&e;</a>', 2, 5, 'In the entity &e;: <b> is never closed'],
    ['<!DOCTYPE a [<!ENTITY e "<b/>">]>\n<a n="&e;"/>', 2, 7, 'holds markup'],
    ['<!DOCTYPE a [<!ENTITY e "&f;"><!ENTITY f "&e;">]>\n<a>&e;</a>', 2, 4, 'refers to itself'],
  ])('%j', (xml, line, column, cause) => {
    expect(() => loadDocument(xml)).toThrow(refusal(line, column, cause));
  });

  test('any damage gives a document or a DocumentError with a place', () => {
    const junk = fc.constantFrom(...'<>&;"\'/=!?[]% ', '', '<!--', ']]>', '&e;', '&#', '\ud800');
    let refused = 0;
    check(3000, documents({ values: true, most: 4 }), fc.nat(), junk, (tree, at, text) => {
      const xml = `<!DOCTYPE a [<!ENTITY e "<b/>"><!ATTLIST a k CDATA "1">]>${xmlOf(tree)}`;
      try {
        loadDocument(xml.slice(0, at % xml.length) + text + xml.slice((at % xml.length) + 1));
      } catch (error) {
        expect(error).toBeInstanceOf(DocumentError);
        expect(error.column).toBeGreaterThan(0);
        expect(error.message).not.toContain('not well-formed');
        refused += 1;
      }
    });
    expect(refused).toBeGreaterThan(2000);
  });
});
