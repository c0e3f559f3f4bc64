import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { DraftFlat } from '../../../core/cases/draft.ts';
import { attemptsAt, bestAttempt, chooseAttempt } from '../../../core/cases/editing/attempts.ts';
import { fingersToPrint } from '../../../core/cases/editing/flats.ts';
import { edit } from '../../shared/open-case/editing.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { GreyCanvas } from '../../shared/ui/grey-canvas.tsx';
import { Badge } from '../../shared/ui/notice.tsx';

/** Every attempt at a flat, side by side, once there is more than one. */
export function Attempts({ inUse }: { inUse: DraftFlat }): ReactNode {
  const { t } = useTranslation();
  const draft = useOpenCase((open) => open.draft);
  const images = useOpenCase((open) => open.images);
  const attempts = attemptsAt(draft, inUse.position);
  const best = bestAttempt(draft, inUse.position);
  if (attempts.length < 2) return null;

  return (
    <ul className="attempts" aria-label={t('capture.attempts')}>
      {attempts.map((flat) => {
        const image = images[flat.imageId]?.image;
        const scores = fingersToPrint(draft, flat.position).map(
          (finger) => flat.boxes.find((box) => box.finger === finger)?.nfiq ?? '–',
        );
        return (
          <li key={flat.imageId}>
            <button
              type="button"
              aria-pressed={flat === inUse}
              onClick={() => edit(chooseAttempt(flat.imageId))}
            >
              {image && <GreyCanvas image={image} label={t(`fingers.${flat.position}`)} />}
              <strong>{t('capture.attempt', { number: flat.attempt })}</strong>{' '}
              <span>NFIQ {scores.join(' · ')}</span>
              {flat === best && <Badge tone="success">{t('capture.best')}</Badge>}
            </button>
          </li>
        );
      })}
    </ul>
  );
}
