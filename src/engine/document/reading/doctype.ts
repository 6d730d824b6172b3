import { LIMITS } from '../../common/limits.ts';
import { characterOf, type Entities } from './entities.ts';
import { Scanner } from './scanner.ts';
import { Fault } from './source-error.ts';

export interface AttributeRule {
  /** Any type but CDATA: spaces in the value are trimmed and collapsed. */
  readonly isTokens: boolean;
  readonly fallback: string | undefined;
}

/** Reads a DOCTYPE's internal subset for its entities and attribute defaults. It validates nothing. */
export class Doctype {
  /** By element name, then attribute name. */
  readonly attributes = new Map<string, Map<string, AttributeRule>>();
  /** Replacement text by name; null for an external one. */
  private readonly parameters = new Map<string, string | null>();

  constructor(
    private readonly entities: Entities,
    private readonly notices: Set<string>,
  ) {}

  /** `scanner` stands just after "<!DOCTYPE". */
  read(scanner: Scanner): void {
    scanner.name("the root element's name");
    if (this.externalId(scanner)) this.entities.hasExternalDtd = true;
    scanner.skipSpace();
    if (scanner.take(/\[/y)) {
      this.declarations(scanner, 0);
      scanner.expect(/\]/y, 'a declaration or "]"');
    }
    scanner.expect(/>/y, '">"');
  }

  private declarations(scanner: Scanner, nesting: number): void {
    for (;;) {
      scanner.skipSpace();
      if (scanner.take(/<!ENTITY/y)) this.entity(scanner);
      else if (scanner.take(/<!ATTLIST/y)) this.attributeList(scanner);
      else if (scanner.take(/<!(ELEMENT|NOTATION)/y)) this.skipDeclaration(scanner);
      else if (scanner.take(/%/y)) this.include(scanner, nesting);
      else if (!scanner.skipRemark()) return;
    }
  }

  private skipDeclaration(scanner: Scanner): void {
    while (scanner.take(/[^<>"']+|"[^"]*"|'[^']*'/y));
    scanner.expect(/>/y, '">"');
  }

  private include(scanner: Scanner, nesting: number): void {
    const name = scanner.name("a parameter entity's name");
    scanner.expect(/;/y, '";"');
    if (nesting >= LIMITS.entityNesting) {
      throw new Fault(
        `The entity %${name}; refers to itself, or nests more than ${LIMITS.entityNesting} deep.`,
      );
    }
    const inner = new Scanner(this.parameter(name));
    this.declarations(inner, nesting + 1);
    if (!inner.atEnd) throw new Fault(`The entity %${name}; does not hold whole declarations.`);
  }

  private parameter(name: string): string {
    const replacement = this.parameters.get(name);
    if (typeof replacement === 'string') {
      this.entities.spend(replacement.length + name.length, `the entity %${name};`);
      return replacement;
    }
    this.entities.hasExternalDtd = true;
    this.notices.add('External parts of the DOCTYPE are never fetched, so their declarations are missing.');
    return '';
  }

  private entity(scanner: Scanner): void {
    scanner.skipSpace();
    const isParameter = scanner.take(/%/y) !== undefined;
    const name = scanner.name("an entity's name");
    let replacement: string | null = null;
    if (!this.externalId(scanner)) {
      replacement = scanner
        .literal(`the value of the entity ${name}`)
        .replace(/&(#[^&;]*);|%([\w.:-]+);/g, (whole, character: string | undefined, parameter: string) => {
          if (character) return characterOf(character);
          return this.parameters.has(parameter) ? this.parameter(parameter) : whole;
        });
    }
    scanner.expect(/(NDATA\s+[^\s>]+\s*)?>/y, `">" to end the entity ${name}`);
    if (!isParameter) this.entities.declare(name, replacement);
    else if (!this.parameters.has(name)) this.parameters.set(name, replacement);
  }

  private attributeList(scanner: Scanner): void {
    const element = scanner.name("an element's name");
    const rules = this.attributes.get(element) ?? new Map<string, AttributeRule>();
    this.attributes.set(element, rules);
    while (!scanner.take(/\s*>/y)) {
      const name = scanner.name(`an attribute's name or ">"`);
      const type = scanner.expect(/(NOTATION\s*)?\([^)]*\)|[A-Z]+/y, `the type of the attribute ${name}`);
      let fallback: string | undefined;
      if (!scanner.take(/\s*#(REQUIRED|IMPLIED)/y)) {
        scanner.take(/\s*#FIXED/y);
        fallback = this.entities.attributeDefault(
          scanner.literal(`#REQUIRED, #IMPLIED or a default for ${name}`),
        );
      }
      if (!rules.has(name)) rules.set(name, { isTokens: type !== 'CDATA', fallback });
    }
  }

  private externalId(scanner: Scanner): boolean {
    scanner.skipSpace();
    const keyword = scanner.take(/SYSTEM|PUBLIC/y);
    if (keyword === 'PUBLIC') scanner.literal('a public identifier');
    if (keyword) scanner.literal('an address');
    return keyword !== undefined;
  }
}
