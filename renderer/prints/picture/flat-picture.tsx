import { useMemo, type CSSProperties, type ReactElement } from 'react';
import type { FingerBox } from '../../../core/fingers/box.ts';
import { halved } from '../../../core/imaging/capture/frame.ts';
import type { GreyImage } from '../../../core/imaging/image.ts';
import { GreyCanvas } from '../../shared/ui/grey-canvas.tsx';
import { BoxNumber, boxStyle } from './box-parts.tsx';

/** In pixels. It is never shown wider, and half the width is a quarter of the work. */
const MAX_WIDTH = 1200;

interface Props {
  image: GreyImage;
  boxes: readonly FingerBox[];
  label: string;
}

/** A flat and its boxes, for looking at only. */
export function FlatPicture({ image, boxes, label }: Props): ReactElement {
  const shown = useMemo(() => (image.width > MAX_WIDTH ? halved(image) : image), [image]);
  return (
    <div className="picture" style={{ '--shape': image.width / image.height } as CSSProperties}>
      <GreyCanvas image={shown} label={label} />
      {boxes.map((box) => (
        <div key={box.finger} className="box" style={boxStyle(box, image)}>
          <BoxNumber finger={box.finger} />
        </div>
      ))}
    </div>
  );
}
