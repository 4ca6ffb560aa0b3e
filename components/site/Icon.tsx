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
} as const;

export type IconName = keyof typeof PATHS;

/** A decorative line icon in the colour and size of the text around it. */
export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
