import type { JSX } from 'preact';

export function ColumnHeadings({ names }: { names: string[] }): JSX.Element {
  const heading = (name: string): JSX.Element => (
    <th key={name} scope="col">
      {name}
    </th>
  );
  return <>{names.map(heading)}</>;
}
