import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { scrollTopShowing, windowAt } from './list-window.ts';

interface Props<Item> {
  id: string;
  label: string;
  items: readonly Item[];
  /** The item that is open. */
  selected: Item | undefined;
  renderItem: (item: Item) => ComponentChildren;
  onOpen: (item: Item) => void;
}

const ROW_REM = 3.5;

/** A list box that renders only the rows in view. Arrow keys move; Enter, the space bar or a click opens. */
export function VirtualList<Item>({ id, label, items, selected, renderItem, onOpen }: Props<Item>): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ rowHeight: ROW_REM * 16, viewport: 0 });
  const [scrollTop, setScrollTop] = useState(0);
  const [active, setActive] = useState(0);
  const geometry = { ...size, count: items.length };
  const { height, first, end, top } = windowAt(geometry, scrollTop);

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      if (entry) setSize({ rowHeight: ROW_REM * rem, viewport: entry.contentRect.height });
    });
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    setActive(0);
    scrollTo(0);
  }, [items]);

  function scrollTo(position: number): void {
    box.current?.scrollTo({ top: position });
    setScrollTop(position);
  }

  function open(index: number): void {
    const item = items[index];
    setActive(index);
    if (item !== undefined) onOpen(item);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const page = Math.max(1, Math.floor(size.viewport / size.rowHeight) - 1);
    const targets: Record<string, number> = {
      ArrowDown: active + 1,
      ArrowUp: active - 1,
      PageDown: active + page,
      PageUp: active - page,
      Home: 0,
      End: items.length - 1,
      Enter: active,
      ' ': active,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    const index = Math.max(0, Math.min(target, items.length - 1));
    setActive(index);
    scrollTo(scrollTopShowing(geometry, scrollTop, index));
    if (event.key === 'Enter' || event.key === ' ') open(index);
  }

  return (
    <div
      ref={box}
      id={id}
      class="virtual-list"
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={active >= first && active < end ? `${id}-${active}` : undefined}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
    >
      <div style={{ height, paddingTop: Math.max(0, top), overflow: 'clip' }}>
        {items.slice(first, end).map((item, offset) => {
          const index = first + offset;
          return (
            // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list box keeps the focus and takes the keys
            <div
              key={index}
              id={`${id}-${index}`}
              role="option"
              class={index === active ? 'active' : undefined}
              style={{ height: size.rowHeight, marginTop: offset === 0 ? Math.min(0, top) : 0 }}
              aria-selected={item === selected}
              aria-posinset={index + 1}
              aria-setsize={items.length}
              onClick={() => open(index)}
            >
              {renderItem(item)}
            </div>
          );
        })}
      </div>
    </div>
  );
}
