import { Circle, CircleCheck, CircleMinus, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { flatState } from '../../../../core/cases/editing/flats.ts';
import { FLAT_POSITIONS, type FlatPosition } from '../../../../core/fingers/positions.ts';
import type { Finding } from '../../../../core/rules/finding.ts';
import { showFlat } from '../../../prints/capture/actions.ts';
import { concerns } from '../../../prints/capture/controls.ts';
import { useOpenCase } from '../../../shared/open-case/store.ts';

const ICONS = {
  awaited: Circle,
  taken: CircleCheck,
  skipped: CircleMinus,
  outdated: TriangleAlert,
  faulty: TriangleAlert,
};

interface Props {
  current: FlatPosition;
  errors: readonly Finding[];
}

export function FlatTabs({ current, errors }: Props): ReactElement {
  const { t } = useTranslation();
  const draft = useOpenCase((open) => open.draft);
  return (
    <ul className="flat-tabs wrapping" aria-label={t('capture.flats')}>
      {FLAT_POSITIONS.map((position) => {
        const state = flatState(draft, position);
        const shown =
          state === 'taken' && errors.some((error) => concerns(error, position)) ? 'faulty' : state;
        const Icon = ICONS[shown];
        return (
          <li key={position}>
            <button
              type="button"
              data-state={shown}
              aria-current={position === current}
              disabled={state === 'skipped'}
              onClick={() => showFlat(position)}
            >
              <Icon />
              <span>
                {t(`fingers.${position}`)} <small>{t(`capture.states.${shown}`)}</small>
              </span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}
