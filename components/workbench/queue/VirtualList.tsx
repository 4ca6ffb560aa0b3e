import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { scrollTopShowing, windowAt } from './list-window.ts';

interface Props<Item> {
  id: string;
  label: string;
  items: readonly Item[];
  /** The index of the item that is open, or -1. */
  selected: number;
  renderItem: (item: Item) => ComponentChildren;
  onSelect: (item: Item) => void;
  onEnter: () => void;
}

const ROW_REM = 3.25;

/** A list box that renders only the rows in view. A click or an arrow key selects. */
export function VirtualList<Item>(props: Props<Item>): JSX.Element {
  const { id, label, items, selected, renderItem, onSelect, onEnter } = props;
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ rowHeight: ROW_REM * 16, viewport: 0 });
  const [scrollTop, setScrollTop] = useState(0);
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
    if (!box.current || size.viewport === 0) return;
    box.current.scrollTop = scrollTopShowing(geometry, box.current.scrollTop, Math.max(selected, 0));
    setScrollTop(box.current.scrollTop);
  }, [selected, items[selected], size.viewport > 0]);

  function onKeyDown(event: KeyboardEvent): void {
    const page = Math.max(1, Math.floor(size.viewport / size.rowHeight) - 1);
    const targets: Record<string, number> = {
      ArrowDown: selected + 1,
      ArrowUp: selected - 1,
      PageDown: selected + page,
      PageUp: selected - page,
      Home: 0,
      End: items.length - 1,
      Enter: selected,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    const item = items[Math.max(0, Math.min(target, items.length - 1))];
    if (item !== undefined) onSelect(item);
    if (event.key === 'Enter') onEnter();
  }

  return (
    <div
      ref={box}
      id={id}
      class="virtual-list"
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={selected >= first && selected < end ? `${id}-${selected}` : undefined}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
    >
      <div style={{ height, paddingTop: Math.max(0, top), overflow: 'clip' }}>
        {items.slice(first, end).map((item, offset) => {
          const index = first + offset;
          return (
            // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the box has the focus
            <div
              key={index}
              id={`${id}-${index}`}
              role="option"
              style={{ height: size.rowHeight, marginTop: offset === 0 ? Math.min(0, top) : 0 }}
              aria-selected={index === selected}
              aria-posinset={index + 1}
              aria-setsize={items.length}
              onClick={() => onSelect(item)}
            >
              {renderItem(item)}
            </div>
          );
        })}
      </div>
    </div>
  );
}
