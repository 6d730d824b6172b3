import { NAME } from '../xml-name.ts';
import { Fault } from './source-error.ts';

const NAME_HERE = new RegExp(NAME, 'uy');

/** A position in the text before the root element. After a `Fault`, `at` is where it lies. */
export class Scanner {
  at = 0;

  constructor(readonly text: string) {}

  get atEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** `pattern` must be sticky. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const taken = pattern.exec(this.text)?.[0];
    this.at += taken?.length ?? 0;
    return taken;
  }

  skipSpace(): void {
    this.take(/[ \t\r\n]*/y);
  }

  /** Takes the next token, which must be there. */
  expect(pattern: RegExp, what: string): string {
    this.skipSpace();
    const taken = this.take(pattern);
    if (taken === undefined) throw new Fault(`The DOCTYPE needs ${what} here.`);
    return taken;
  }

  name(what: string): string {
    return this.expect(NAME_HERE, what);
  }

  /** A quoted string, without its quotes and with its line ends normalised. */
  literal(what: string): string {
    return this.expect(/"[^"]*"|'[^']*'/y, `${what} in quotes`)
      .slice(1, -1)
      .replace(/\r\n?/g, '\n');
  }

  /** Passes a comment or a processing instruction, if one starts here. */
  skipRemark(): boolean {
    const isComment = this.text.startsWith('<!--', this.at);
    if (!isComment && !this.text.startsWith('<?', this.at)) return false;
    const closer = isComment ? '-->' : '?>';
    const end = this.text.indexOf(closer, this.at + (isComment ? 4 : 2));
    if (end < 0) throw new Fault(`This ${isComment ? 'comment' : '"<?"'} is never closed with "${closer}".`);
    this.at = end + closer.length;
    return true;
  }
}
