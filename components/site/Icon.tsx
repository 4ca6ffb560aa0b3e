import type { JSX } from 'preact';

const PATHS = {
  link: 'M6.5 9.5l3-3M7 4.5l1.3-1.3a3.2 3.2 0 014.5 4.5L11.5 9M9 11.5l-1.3 1.3a3.2 3.2 0 01-4.5-4.5L4.5 7',
  quote: 'M6.5 8h-4V4h4v4c0 2.5-1 3.7-3 4.5M13.5 8h-4V4h4v4c0 2.5-1 3.7-3 4.5',
  menu: 'M2 4h12M2 8h12M2 12h12',
  search: 'M7 2.5a4.5 4.5 0 100 9 4.5 4.5 0 000-9zM10.5 10.5L14 14',
  theme: 'M8 2a6 6 0 100 12A6 6 0 008 2zM8 2v12M9.3 2.5v11M10.6 3v10M11.9 4v8M13 5.5v5',
  print: 'M4.5 6V2h7v4M4.5 11.5H2V6h12v5.5h-2.5M4.5 9.5h7V14h-7z',
  history: 'M8 2a6 6 0 100 12A6 6 0 008 2zM8 4.5V8l2.5 1.5',
  onward: 'M2.5 8h11M9.5 4l4 4-4 4',
  check: 'M3 8.5l3.5 3.5L13 4.5',
  error: 'M8 2a6 6 0 100 12A6 6 0 008 2zM6 6l4 4M10 6l-4 4',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1',
  info: 'M8 2a6 6 0 100 12A6 6 0 008 2zM8 7.5V11M8 5v.1',
  none: 'M8 2a6 6 0 100 12A6 6 0 008 2zM5.5 8h5',
  fix: 'M2.5 13.5l.7-3L11 2.7 13.3 5l-7.8 7.8zM9.5 4.2l2.3 2.3',
  undo: 'M5.5 3l-3 3 3 3M2.5 6h7a3.5 3.5 0 010 7H6',
  reset: 'M2.5 2.5V6H6M2.9 6A5.5 5.5 0 112.6 9',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3.5v-1h-8v8h1',
  share: 'M8 10V2M5 4.8L8 2l3 2.8M3 8v5.5h10V8',
  expand: 'M9.5 2.5h4v4M13.5 2.5L9 7M6.5 13.5h-4v-4M2.5 13.5L7 9',
  redo: 'M10.5 3l3 3-3 3M13.5 6h-7a3.5 3.5 0 000 7H10',
  download: 'M8 2v8M5 7.2L8 10l3-2.8M3 10.5v3h10v-3',
  file: 'M9 2H3.5v12h9V5.5zM9 2v3.5h3.5',
  close: 'M4 4l8 8M12 4l-8 8',
  plus: 'M8 3v10M3 8h10',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  back: 'M13.5 8h-11M6.5 4l-4 4 4 4',
  grip: 'M3.5 5h9M3.5 8h9M3.5 11h9',
  lock: 'M3.5 7h9v6.5h-9zM5.5 7V5a2.5 2.5 0 015 0v2',
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
