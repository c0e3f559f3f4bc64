import { useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { DraftBox } from '../../../core/cases/draft.ts';
import { placeBox, removeBox } from '../../../core/cases/editing/edits.ts';
import { moved, resized } from '../../../core/fingers/box-geometry.ts';
import type { Box, Size } from '../../../core/fingers/box.ts';
import { twoDigits } from '../../../core/two-digits.ts';
import { edit } from '../../shared/open-case/editing.ts';
import { BoxNumber, boxStyle, Handles } from '../picture/box-parts.tsx';
import { startDrag } from '../picture/drag.ts';
import { boxId, changeBoxes, fingerCardId } from './controls.ts';

/** About one ridge, in pixels. */
const STEP = 8;

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
};

interface Props {
  box: DraftBox;
  poor: boolean;
  image: Size;
  scale: number;
}

export function EditableBox({ box, poor, image, scale }: Props): ReactElement {
  const { t } = useTranslation();
  const [dragged, setDragged] = useState<Box>();

  function drag(press: PointerEvent<HTMLElement>, change: (dx: number, dy: number) => Box): void {
    startDrag(press, {
      scale,
      onMove: (dx, dy) => setDragged(change(dx, dy)),
      onDrop(dx, dy) {
        setDragged(undefined);
        if (dx !== 0 || dy !== 0) edit(placeBox(box.finger, change(dx, dy)));
      },
    });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (arrow) {
      const next = event.shiftKey
        ? resized(box, ['right', 'bottom'], ...arrow, image)
        : moved(box, ...arrow, image);
      edit(placeBox(box.finger, next));
    } else if (event.key === 'Delete' || event.key === 'Backspace') {
      changeBoxes(removeBox(box.finger), fingerCardId(box.finger));
    } else {
      return;
    }
    event.preventDefault();
  }

  return (
    <button
      type="button"
      id={boxId(box.finger)}
      className={poor ? 'box editable poor' : 'box editable'}
      style={boxStyle(dragged ?? box, image)}
      aria-label={`${twoDigits(box.finger)} ${t('capture.box', { finger: box.finger })}`}
      aria-describedby="box-keys"
      onKeyDown={onKeyDown}
      onPointerDown={(press) => drag(press, (dx, dy) => moved(box, dx, dy, image))}
    >
      <BoxNumber finger={box.finger} poor={poor} />
      <Handles onPress={(press, edges) => drag(press, (dx, dy) => resized(box, edges, dx, dy, image))} />
    </button>
  );
}
