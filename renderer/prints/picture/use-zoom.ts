import { useEffect, useEffectEvent, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { Size } from '../../../core/fingers/box.ts';

export const ZOOM_STEP = 1.4;
const MAX_ZOOM = 8;

/** Room for the handles of a box at the image's edge, in screen pixels. */
const MARGIN = 24;

export interface Zoom {
  /** Screen pixels for each pixel of the image. */
  readonly scale: number;
  readonly zoomBy: (factor: number) => void;
  readonly fit: () => void;
}

/** Fits an image to a scrolling viewport, and zooms on its centre or, with Ctrl and the wheel, on the pointer. */
export function useZoom(viewport: RefObject<HTMLElement | null>, image: Size): Zoom {
  const [room, setRoom] = useState<Size>(image);
  const [zoom, setZoom] = useState(1);

  function zoomBy(factor: number, pointer?: MouseEvent): void {
    const element = viewport.current!;
    const frame = element.getBoundingClientRect();
    const x = pointer?.clientX ?? frame.left + frame.width / 2;
    const y = pointer?.clientY ?? frame.top + frame.height / 2;
    const before = element.firstElementChild!.getBoundingClientRect();
    flushSync(() => setZoom((old) => Math.max(1, Math.min(MAX_ZOOM, old * factor))));
    const after = element.firstElementChild!.getBoundingClientRect();
    const growth = after.width / before.width;
    element.scrollBy(after.left + (x - before.left) * growth - x, after.top + (y - before.top) * growth - y);
  }

  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoomBy(event.deltaY < 0 ? ZOOM_STEP : 1 / ZOOM_STEP, event);
  });

  useEffect(() => {
    const element = viewport.current!;
    const observer = new ResizeObserver(() =>
      setRoom({ width: element.offsetWidth, height: element.offsetHeight }),
    );
    const listener = (event: WheelEvent): void => onWheel(event);
    observer.observe(element);
    // React listens to the wheel passively, and so could not stop the browser's own zoom.
    element.addEventListener('wheel', listener, { passive: false });
    return () => {
      observer.disconnect();
      element.removeEventListener('wheel', listener);
    };
  }, [viewport]);

  const fitted = Math.min((room.width - MARGIN) / image.width, (room.height - MARGIN) / image.height);
  return { scale: fitted * zoom, zoomBy: (factor) => zoomBy(factor), fit: () => setZoom(1) };
}
