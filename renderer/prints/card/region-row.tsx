import { RotateCcw, RotateCw } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { rotatedBy, type Region } from '../../../core/imaging/cards/region.ts';
import { Checkbox } from '../../shared/ui/choices.tsx';

/** In degrees. */
const NUDGE = 2;

const NUDGES = [
  { label: 'card.tilt-left', degrees: -NUDGE, Icon: RotateCcw },
  { label: 'card.tilt-right', degrees: NUDGE, Icon: RotateCw },
];

interface Props {
  region: Region;
  isWanted: boolean;
  isTaken: boolean;
  onWanted: (isWanted: boolean) => void;
  onChange: (region: Region) => void;
}

export function RegionRow({ region, isWanted, isTaken, onWanted, onChange }: Props): ReactElement {
  const { t } = useTranslation();
  const { position, width, height, angle } = region;
  return (
    <li className="region-row">
      <div>
        <Checkbox label={t(`fingers.${position}`)} checked={isWanted} onChange={onWanted} />
        <output>
          {isWanted
            ? t('card.measures', { width, height, angle })
            : t(isTaken ? 'card.taken' : 'card.left-out')}
        </output>
      </div>
      {NUDGES.map(({ label, degrees, Icon }) => (
        <button
          key={label}
          type="button"
          className="icon-button"
          aria-label={t(label, { position })}
          title={t(label, { position })}
          disabled={!isWanted}
          onClick={() => onChange(rotatedBy(region, degrees))}
        >
          <Icon />
        </button>
      ))}
    </li>
  );
}
