import type { PointerEvent } from 'react';

interface Drag {
  /** Screen pixels for each pixel of the image. */
  scale: number;
  /** Both are given the distance from the press, in the image's pixels. */
  onMove: (dx: number, dy: number) => void;
  onDrop: (dx: number, dy: number) => void;
}

/** Follows the pointer from a press of the main button until its release. A cancelled drag ends where it began. */
export function startDrag(press: PointerEvent<HTMLElement>, { scale, onMove, onDrop }: Drag): void {
  if (press.button !== 0) return;
  press.stopPropagation();
  const handle: HTMLElement = press.currentTarget;
  const listening = new AbortController();
  const { signal } = listening;
  const distance = ({ clientX, clientY }: MouseEvent): [number, number] => [
    (clientX - press.clientX) / scale,
    (clientY - press.clientY) / scale,
  ];
  const end = (dx: number, dy: number): void => {
    listening.abort();
    onDrop(dx, dy);
  };

  handle.setPointerCapture(press.pointerId);
  handle.addEventListener('pointermove', (event) => onMove(...distance(event)), { signal });
  handle.addEventListener('pointerup', (event) => end(...distance(event)), { signal });
  handle.addEventListener('pointercancel', () => end(0, 0), { signal });
}
