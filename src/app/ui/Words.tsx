import type { CSSProperties, ReactElement } from 'react';
import type { Word } from '../../engine/trace/phrase.ts';
import { colourName } from '../../figures/palette.ts';
import { activate } from '../state/pointing.ts';
import { useApp } from '../state/store.ts';

function colourOf(q: number | undefined): CSSProperties | undefined {
  return q === undefined ? undefined : { color: `var(--${colourName(q)})` };
}

/** An element's name. Pointing at it lights it everywhere. */
function ElementWord({ text, sub, q, node }: Word & { node: number }): ReactElement {
  const isLit = useApp((state) => state.hovered === node);
  return (
    <span
      className={isLit ? 'word element lit' : 'word element'}
      style={colourOf(q)}
      data-node={node}
      onClick={() => activate({ type: 'element', node, q })}
    >
      {text}
      <sub>{sub}</sub>
    </span>
  );
}

/** Text in which elements and query nodes have their colours and subscripts. `isInert` is for text inside a button. */
export function Words({
  words,
  isInert = false,
}: {
  words: readonly Word[];
  isInert?: boolean;
}): ReactElement {
  return (
    <>
      {words.map((word, index) => {
        const { text, sub, q, node } = word;
        if (node !== undefined && !isInert) return <ElementWord key={index} {...word} node={node} />;
        if (q === undefined && sub === undefined) return text;
        return (
          <span key={index} className={q === undefined ? undefined : 'word'} style={colourOf(q)}>
            {text}
            {sub !== undefined && <sub>{sub}</sub>}
          </span>
        );
      })}
    </>
  );
}
