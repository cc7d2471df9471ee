import { signal } from '@preact/signals';
import {
  CircleDot,
  Eraser,
  Hand,
  type IconNode,
  Minus,
  MousePointer2,
  MoveHorizontal,
} from 'lucide';
import type { Tool } from '../../../wasm/hitseg.js';

export type PageTool = Tool | 'pan';

export interface ToolInfo {
  tool: PageTool;
  label: string;
  key: string;
  icon: IconNode;
  cursor: string;
}

export const PAN: ToolInfo = { tool: 'pan', label: 'Pan', key: 'H', icon: Hand, cursor: 'grab' };

export const TOOLS: ToolInfo[] = [
  { tool: 'select', label: 'Select', key: 'V', icon: MousePointer2, cursor: 'default' },
  { tool: 'point', label: 'Point', key: 'P', icon: CircleDot, cursor: 'crosshair' },
  { tool: 'segment', label: 'Segment', key: 'S', icon: Minus, cursor: 'crosshair' },
  { tool: 'line', label: 'Whole line', key: 'L', icon: MoveHorizontal, cursor: 'crosshair' },
  { tool: 'erase', label: 'Erase', key: 'E', icon: Eraser, cursor: 'cell' },
  PAN,
];

export const tool = signal<PageTool>('select');
export const helpOpen = signal(false);
