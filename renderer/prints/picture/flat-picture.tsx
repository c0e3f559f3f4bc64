import type { CSSProperties, ReactElement } from 'react';
import type { FingerBox } from '../../../core/fingers/box.ts';
import type { GreyImage } from '../../../core/imaging/image.ts';
import { GreyCanvas } from '../../shared/ui/grey-canvas.tsx';
import { BoxNumber, boxStyle } from './box-parts.tsx';

interface Props {
  image: GreyImage;
  boxes: readonly FingerBox[];
  label: string;
}

/** A flat and its boxes, for looking at only. */
export function FlatPicture({ image, boxes, label }: Props): ReactElement {
  return (
    <div className="picture" style={{ '--shape': image.width / image.height } as CSSProperties}>
      <GreyCanvas image={image} label={label} />
      {boxes.map((box) => (
        <div key={box.finger} className="box" style={boxStyle(box, image)}>
          <BoxNumber finger={box.finger} />
        </div>
      ))}
    </div>
  );
}
