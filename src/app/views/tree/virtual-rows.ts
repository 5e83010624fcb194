import { type HTMLAttributes, type Ref, useCallback, useRef, useState } from "react";
import { useSize } from "../../ui/hooks";

export const ROW_HEIGHT = 26;
/** Browsers cap an element's height. Past this, one pixel of scrolling passes several of content. */
const HEIGHT_LIMIT = 8_000_000;
const SPARE_ROWS = 4;

interface VirtualRows {
  scroller: HTMLAttributes<HTMLDivElement> & { ref: Ref<HTMLDivElement> };
  /** Of the scrolled content. */
  height: number;
  /** The rows to draw are `first … last - 1`. */
  first: number;
  last: number;
  perPage: number;
  topOf: (row: number) => number;
  reveal: (row: number) => void;
}

/** All rows have one height, so a million of them cost no more than ten. */
export function useVirtualRows(count: number): VirtualRows {
  const element = useRef<HTMLDivElement | null>(null);
  const [measure, size] = useSize();
  const [scrolled, setScrolled] = useState(0);
  const page = size?.height ?? 0;
  const height = Math.min(count * ROW_HEIGHT, HEIGHT_LIMIT);
  const speed = height < HEIGHT_LIMIT ? 1 : (count * ROW_HEIGHT - page) / (height - page);
  const scrollTop = Math.max(0, Math.min(scrolled, height - page));
  const offset = scrollTop * speed;

  const ref = useCallback(
    (scroller: HTMLDivElement | null) => {
      element.current = scroller;
      return measure(scroller);
    },
    [measure],
  );
  const reveal = useCallback(
    (row: number) => {
      if (!element.current || page === 0) return;
      const [top, now] = [row * ROW_HEIGHT, element.current.scrollTop * speed];
      const isNear = now - ROW_HEIGHT <= top && top <= now + page;
      const nearest = Math.max(top + ROW_HEIGHT - page, Math.min(top, now));
      element.current.scrollTop = (isNear ? nearest : top - ROW_HEIGHT) / speed;
    },
    [page, speed],
  );

  return {
    scroller: { ref, onScroll: ({ currentTarget }) => setScrolled(currentTarget.scrollTop) },
    height,
    first: Math.max(0, Math.floor(offset / ROW_HEIGHT) - SPARE_ROWS),
    last: Math.min(count, Math.ceil((offset + page) / ROW_HEIGHT) + SPARE_ROWS),
    perPage: Math.max(1, Math.floor(page / ROW_HEIGHT) - 1),
    topOf: (row) => row * ROW_HEIGHT - offset + scrollTop,
    reveal,
  };
}
