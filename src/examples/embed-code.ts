import { frameCode } from '../../components/site/frame-code.ts';
import type { Example } from './example.ts';

// In pixels. A frame cannot grow by itself, so it leaves room for a few findings.
const FRAME_HEIGHT = 520;
const LINE_HEIGHT = 24;
const PICTURE_HEIGHT = 260;

export function embedCode(
  { title, record, picture }: Pick<Example, 'title' | 'record' | 'picture'>,
  address: string,
): string {
  const height = FRAME_HEIGHT + record.split('\n').length * LINE_HEIGHT + (picture ? PICTURE_HEIGHT : 0);
  return frameCode(address, `GND-Beispiel: ${title}`, height);
}
