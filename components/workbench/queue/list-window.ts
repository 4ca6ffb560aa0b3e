/** A list of rows of one height in a viewport. Lengths are in pixels. */
export interface ListGeometry {
  count: number;
  rowHeight: number;
  viewport: number;
}

export interface ListWindow {
  /** The height of the element that scrolls. */
  height: number;
  first: number;
  /** One past the last row to render. */
  end: number;
  /** Where the first rendered row stands in that element. */
  top: number;
}

/** Browsers cut off taller elements, so a longer list passes more than one pixel for each pixel scrolled. */
const MAX_HEIGHT = 8_000_000;
const SPARE_ROWS = 8;

function heightOf({ count, rowHeight }: ListGeometry): number {
  return Math.min(count * rowHeight, MAX_HEIGHT);
}

function paceOf(list: ListGeometry): number {
  const full = list.count * list.rowHeight;
  return full > MAX_HEIGHT ? (full - list.viewport) / (MAX_HEIGHT - list.viewport) : 1;
}

export function windowAt(list: ListGeometry, scrollTop: number): ListWindow {
  const { count, rowHeight, viewport } = list;
  const height = heightOf(list);
  const scrolled = Math.max(0, Math.min(scrollTop, height - viewport));
  const passed = scrolled * paceOf(list);
  const first = Math.max(0, Math.floor(passed / rowHeight) - SPARE_ROWS);
  const end = Math.min(count, Math.ceil((passed + viewport) / rowHeight) + SPARE_ROWS);
  return { height, first, end, top: scrolled + first * rowHeight - passed };
}

/** The nearest scroll position at which a row is wholly in view. */
export function scrollTopShowing(list: ListGeometry, scrollTop: number, index: number): number {
  const pace = paceOf(list);
  const atTop = Math.floor((index * list.rowHeight) / pace);
  const atBottom = Math.ceil(((index + 1) * list.rowHeight - list.viewport) / pace);
  return Math.min(atTop, Math.max(scrollTop, atBottom));
}
