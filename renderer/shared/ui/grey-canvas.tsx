import { useLayoutEffect, useRef, type ReactElement } from 'react';
import type { GreyImage } from '../../../core/imaging/image.ts';

const OPAQUE = 0xff << 24;

/** The most pixels drawn in one task: a live frame, or a quarter of a flat. More would hold up keys and clicks. */
const BAND_PIXELS = 600_000;

function colourIn(colours: Int32Array, greys: Uint8Array): void {
  for (let i = 0; i < greys.length; i++) colours[i] = OPAQUE | Math.imul(greys[i]!, 0x010101);
}

/** Draws a small image at once, and a large one band by band. Returns a function that stops it. */
function paint(context: CanvasRenderingContext2D, { width, height, pixels }: GreyImage): () => void {
  const band = new ImageData(width, Math.min(height, Math.ceil(BAND_PIXELS / width)));
  const colours = new Int32Array(band.data.buffer);
  let top = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function paintBand(): void {
    colourIn(colours, pixels.subarray(top * width, (top + band.height) * width));
    context.putImageData(band, 0, top);
    top += band.height;
    if (top >= height) context.canvas.style.visibility = '';
  }
  function paintLater(): void {
    timer = setTimeout(() => {
      paintBand();
      if (top < height) paintLater();
    });
  }
  function finish(): void {
    while (top < height) paintBand();
  }

  // While it shows, the browser copies the whole canvas after each band.
  context.canvas.style.visibility = 'hidden';
  if (band.height === height) paintBand();
  else paintLater();
  addEventListener('beforeprint', finish);
  return () => {
    clearTimeout(timer);
    removeEventListener('beforeprint', finish);
  };
}

/** Draws from memory: an image with an address could be left in the browser's cache. */
export function GreyCanvas({ image, label }: { image: GreyImage; label: string }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    return context ? paint(context, image) : undefined;
  }, [image]);

  // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- see above
  return <canvas ref={canvas} width={image.width} height={image.height} role="img" aria-label={label} />;
}
