import { RotateCw } from 'lucide-react';
import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Point, Size } from '../../../core/fingers/box.ts';
import {
  movedBy,
  rotatedBy,
  stretched,
  swung,
  turned,
  type Region,
} from '../../../core/imaging/cards/region.ts';
import { Handles } from '../picture/box-parts.tsx';
import { startDrag } from '../picture/drag.ts';

/** In the card's pixels: 1 mm. */
const STEP = 20;

/** In screen pixels: how far above the frame the middle of the knob is (card.css). */
const KNOB_RISE = 24;

function afterKey({ key, shiftKey }: KeyboardEvent, region: Region, card: Size): Region | undefined {
  const towards = (less: string, more: string): number => Number(key === more) - Number(key === less);
  const spin = towards('PageUp', 'PageDown');
  if (spin !== 0) return rotatedBy(region, shiftKey ? 10 * spin : spin);
  if (!key.startsWith('Arrow')) return undefined;
  const by = { x: STEP * towards('ArrowLeft', 'ArrowRight'), y: STEP * towards('ArrowUp', 'ArrowDown') };
  return shiftKey
    ? stretched(region, ['right', 'bottom'], turned(by, region.angle), card)
    : movedBy(region, by, card);
}

interface Props {
  region: Region;
  card: Size;
  onChange: (region: Region) => void;
}

export function RegionFrame({ region, card, onChange }: Props): ReactElement {
  const { t } = useTranslation();
  const { position, x, y, width, height, angle } = region;

  function drag(press: PointerEvent<HTMLElement>, change: (by: Point, scale: number) => Region): void {
    const scale = press.currentTarget.closest('.picture')!.getBoundingClientRect().width / card.width;
    const follow = (dx: number, dy: number): void => onChange(change({ x: dx, y: dy }, scale));
    startDrag(press, { scale, onMove: follow, onDrop: follow });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const next = afterKey(event, region, card);
    if (!next) return;
    event.preventDefault();
    onChange(next);
  }

  return (
    <button
      type="button"
      className="box editable region"
      style={{
        left: `${(100 * x) / card.width}%`,
        top: `${(100 * y) / card.height}%`,
        width: `${(100 * width) / card.width}%`,
        height: `${(100 * height) / card.height}%`,
        rotate: `${angle}deg`,
      }}
      aria-label={t('card.region', { position })}
      aria-describedby="region-keys"
      onKeyDown={onKeyDown}
      onPointerDown={(press) => drag(press, (by) => movedBy(region, by, card))}
    >
      <span className="box-number">{t(`fingers.${position}`)}</span>
      <Handles onPress={(press, edges) => drag(press, (by) => stretched(region, edges, by, card))} />
      <span
        className="knob"
        onPointerDown={(press) =>
          drag(press, (by, scale) => swung(region, height / 2 + KNOB_RISE / scale, by))
        }
      >
        <RotateCw />
      </span>
    </button>
  );
}
