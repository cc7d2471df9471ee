import type { ComponentChild, JSX } from 'preact';
import { Formula } from './Formula.tsx';

/** Our own prose, never the user's: $TeX$, $$TeX on its own line$$ and **bold**. */
export function Rich({ text }: { text: string }): JSX.Element {
  const piece = (part: string): ComponentChild => {
    if (part.startsWith('$$')) return <Formula tex={part.slice(2, -2)} display />;
    if (part.startsWith('$')) return <Formula tex={part.slice(1, -1)} />;
    return part.startsWith('**') ? (
      <strong>
        <Rich text={part.slice(2, -2)} />
      </strong>
    ) : (
      part
    );
  };
  return <>{text.split(/(\$\$[^$]+\$\$|\$[^$]+\$|\*\*[^*]+\*\*)/).map(piece)}</>;
}

export function Say({ text }: { text: string }): JSX.Element {
  return (
    <p>
      <Rich text={text} />
    </p>
  );
}
