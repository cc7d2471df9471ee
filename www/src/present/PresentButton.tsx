import { Presentation } from 'lucide';
import type { JSX } from 'preact';
import { IconButton } from '../ui/Icon.tsx';
import { present } from './presenting.ts';

export function PresentButton(): JSX.Element {
  return <IconButton icon={Presentation} label="Present" onClick={present} />;
}
