import { useLayoutEffect, useRef, type ReactElement } from 'react';
import type { GreyImage } from '../../core/imaging/image.ts';

const OPAQUE = 0xff000000;

function toImageData({ width, height, pixels }: GreyImage): ImageData {
  const data = new ImageData(width, height);
  const colours = new Uint32Array(data.data.buffer);
  for (let i = 0; i < pixels.length; i++) colours[i] = OPAQUE | (pixels[i]! * 0x010101);
  return data;
}

/** Draws from memory: an image with an address could be left in the browser's cache. */
export function GreyCanvas({ image, label }: { image: GreyImage; label: string }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => {
    canvas.current?.getContext('2d')?.putImageData(toImageData(image), 0, 0);
  }, [image]);

  // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- see above
  return <canvas ref={canvas} width={image.width} height={image.height} role="img" aria-label={label} />;
}
