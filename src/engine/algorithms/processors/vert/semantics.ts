import type { XmlDocument } from '../../../document/document.ts';
import type { Declarations } from '../../../languages/pattern/syntax.ts';
import { printTest } from '../../../query/print.ts';
import type { NodeTest } from '../../../query/query.ts';
import { nodesPassing } from '../../../streams/streams.ts';
import { lookUp, ownedTable, parsed } from './tables.ts';

/** Which tags are objects and relationships: as declared, or else as inferred. A wrong guess costs time, never a match. */
export class Semantics {
  constructor(
    private readonly doc: XmlDocument,
    private readonly declared: Declarations = { objects: [], relationships: [] },
  ) {}

  isProperty(test: NodeTest): boolean {
    return parsed(this.doc).properties.has(printTest(test));
  }

  /** An object that is not declared owns the properties that are its children. */
  owns(object: NodeTest, path: readonly NodeTest[]): boolean {
    if (object.name === null) return false;
    const own = this.declared.objects.filter(({ name }) => name === printTest(object));
    if (own.length === 0) return path.length === 1 && this.isProperty(path[0]);
    return own.some(({ properties }) => properties.includes(path.map(printTest).join('/')));
  }

  /**
   * Whether the property belongs to the pair and not to `lower` alone. With no relationship declared, it does if two
   * lower objects have the same first property, which is taken for their key, and differ in this one.
   */
  relates(upper: NodeTest, lower: NodeTest, path: readonly NodeTest[]): boolean {
    const { doc, declared } = this;
    if (upper.name === null) return false;
    if (declared.relationships.length > 0)
      return declared.relationships.some(
        (each) =>
          each.upper === upper.name &&
          each.lower === lower.name &&
          each.properties.includes(path.map(printTest).join('/')),
      );
    const table = ownedTable(doc, lower, path);
    const seen = new Map<string, string>();
    return nodesPassing(doc, lower).some((object) => {
      const key = [...doc.children(object)].find((child) => parsed(doc).properties.has(doc.name(child)));
      const [node] = lookUp(table, object);
      if (key === undefined || node === undefined) return false;
      const [identity, value] = [`${doc.name(key)} ${doc.value(key)}`, doc.value(node)];
      const differs = (seen.get(identity) ?? value) !== value;
      seen.set(identity, value);
      return differs;
    });
  }
}
