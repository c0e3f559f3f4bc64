import { RotateCcw, RotateCw } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { rotatedBy, type Region } from '../../../core/imaging/cards/region.ts';
import { Checkbox } from '../../shared/ui/choices.tsx';
import { IconButton } from '../../shared/ui/icon-button.tsx';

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
        <IconButton
          key={label}
          label={t(label, { position })}
          disabled={!isWanted}
          onClick={() => onChange(rotatedBy(region, degrees))}
        >
          <Icon />
        </IconButton>
      ))}
    </li>
  );
}
