import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { MissingFinger } from '../../../../core/fingers/missing.ts';
import type { Finger } from '../../../../core/fingers/positions.ts';
import { twoDigits } from '../../../../core/two-digits.ts';

type Side = 'left' | 'right';

/** From thumb to little finger. */
export const FINGERS_ON: Readonly<Record<Side, readonly Finger[]>> = {
  right: [1, 2, 3, 4, 5],
  left: [6, 7, 8, 9, 10],
};

interface Digit {
  /** Where it leaves the palm. */
  x: number;
  y: number;
  /** Clockwise from upright, in degrees. */
  lean: number;
  length: number;
  width: number;
}

// The back of a right hand, as it lies on the platen. The left is its mirror image.
const WIDTH = 320;
const HEIGHT = 360;
const PALM =
  'M107 176Q172 144 270 194C272 250 254 286 238 316L240 356H138L138 326C112 306 92 276 75 255.5L109 224.5Q112 204 107 176Z';
const DIGITS: readonly Digit[] = [
  { x: 92, y: 240, lean: -42, length: 96, width: 46 },
  { x: 127, y: 174, lean: -10, length: 140, width: 40 },
  { x: 170, y: 166, lean: -1, length: 156, width: 41 },
  { x: 212, y: 172, lean: 8, length: 144, width: 39 },
  { x: 251, y: 192, lean: 19, length: 114, width: 36 },
];

/** How far a digit reaches back into the palm, to hide the joint. */
const ROOT = 22;

function outline({ length, width }: Digit): string {
  const tip = width * 0.45;
  return `M${-width / 2} ${ROOT}L${-tip} ${tip - length}a${tip} ${tip} 0 0 1 ${2 * tip} 0L${width / 2} ${ROOT}`;
}

function placement({ x, y, lean }: Digit): string {
  return `translate(${x} ${y}) rotate(${lean})`;
}

interface Props {
  side: Side;
  missing: readonly MissingFinger[];
  selected?: Finger;
  onSelect: (finger: Finger) => void;
}

export function Hand({ side, missing, selected, onSelect }: Props): ReactElement {
  const { t } = useTranslation();
  const digits = FINGERS_ON[side].map((finger, index) => ({
    finger,
    digit: DIGITS[index]!,
    reason: missing.find((mark) => mark.finger === finger)?.reason,
  }));
  return (
    <figure className="hand">
      <div className="hand-drawing">
        <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} className={side} aria-hidden>
          <path className="palm-edge" d={PALM} />
          {digits.map(({ finger, digit, reason }) => (
            <g
              key={finger}
              className="digit"
              data-reason={reason}
              data-selected={finger === selected || undefined}
              transform={placement(digit)}
              onClick={() => onSelect(finger)}
            >
              <path d={outline(digit)} />
              <Marking digit={digit} reason={reason} />
            </g>
          ))}
          <path className="palm" d={PALM} />
        </svg>
        {(side === 'left' ? digits.toReversed() : digits).map(({ finger, digit, reason }) => (
          <button
            key={finger}
            type="button"
            className="fingertip"
            style={tipPosition(digit, side)}
            aria-pressed={finger === selected}
            aria-label={t('hands.finger-state', {
              number: twoDigits(finger),
              finger,
              state: t(`hands.reasons.${reason ?? 'present'}`),
            })}
            onClick={() => onSelect(finger)}
          >
            {twoDigits(finger)}
          </button>
        ))}
      </div>
      <figcaption>{t(`hands.${side}`)}</figcaption>
    </figure>
  );
}

function tipPosition({ x, y, lean, length }: Digit, side: Side): { left: string; top: string } {
  const reach = length - 22;
  const angle = (lean * Math.PI) / 180;
  const across = (x + reach * Math.sin(angle)) / WIDTH;
  return {
    left: `${100 * (side === 'right' ? across : 1 - across)}%`,
    top: `${(100 * (y - reach * Math.cos(angle))) / HEIGHT}%`,
  };
}

/** A cross, turns of bandage or a kink: each reason has a shape as well as a colour. */
function Marking({
  digit: { length, width },
  reason,
}: {
  digit: Digit;
  reason?: MissingFinger['reason'];
}): ReactNode {
  const middle = 18 - length / 2;
  const half = width * 0.46;
  const shapes = {
    XX: `M-10 ${middle - 10}l20 20m0 -20l-20 20`,
    UP: [-12, 0, 12].map((offset) => `M${-half} ${middle + offset + 4}l${2 * half} -8`).join(''),
    PL: `M4 ${middle - 18}l-10 12l12 10l-10 12`,
  };
  return reason && <path className="marking" d={shapes[reason]} />;
}
