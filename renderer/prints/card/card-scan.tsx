import { RotateCcwSquare, RotateCwSquare } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { fingersIn, possibleFlats } from '../../../core/fingers/missing.ts';
import type { FlatPosition } from '../../../core/fingers/positions.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { CancelButton } from '../../shared/ui/cancel-button.tsx';
import { FileButton } from '../../shared/ui/file-button.tsx';
import { GreyCanvas } from '../../shared/ui/grey-canvas.tsx';
import { ProblemNotice } from '../../shared/ui/notice.tsx';
import { useModal } from '../../shared/ui/use-modal.ts';
import { RegionFrame } from './region-frame.tsx';
import { RegionRow } from './region-row.tsx';
import { useCard } from './use-card.ts';

/** Takes the flats from the scan of a whole fingerprint card. */
export function CardScan({ file, onClose }: { file: File; onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  const { dialog, titleId, close } = useModal();
  const possible = possibleFlats(fingersIn(useOpenCase(({ draft }) => draft.missing)));
  const { view, work, fraction, problem, replace, move, turn, cut, stop } = useCard(file);
  const [leftOut, setLeftOut] = useState<FlatPosition[]>([]);
  const [takenSoFar, setTakenSoFar] = useState<FlatPosition[]>([]);
  const regions = view?.regions.filter(({ position }) => possible.includes(position)) ?? [];
  const wanted = regions.filter(({ position }) => !leftOut.includes(position));

  function want(position: FlatPosition, isWanted: boolean): void {
    setLeftOut(isWanted ? leftOut.filter((each) => each !== position) : [...leftOut, position]);
  }

  async function confirm(): Promise<void> {
    const taken = await cut(wanted);
    setTakenSoFar([...takenSoFar, ...taken]);
    if (taken.length === wanted.length) close();
    // Trying again must not take the same flat twice.
    else setLeftOut([...leftOut, ...taken]);
  }

  return (
    <dialog
      ref={dialog}
      className="card-scan"
      aria-labelledby={titleId}
      onClose={() => {
        stop();
        onClose();
      }}
    >
      {view && (
        <div className="card-stage">
          <div
            className="picture"
            style={{ width: `min(100cqw, ${(100 * view.size.width) / view.size.height}cqh)` }}
          >
            <GreyCanvas image={view.preview} label={t('card.picture')} />
            {wanted.map((region) => (
              <RegionFrame key={region.position} region={region} card={view.size} onChange={move} />
            ))}
          </div>
        </div>
      )}
      <div className="card-panel">
        <h2 id={titleId}>{t('card.title')}</h2>
        {view && (
          <>
            <p>{t('card.guide')}</p>
            <div className="card-turns">
              <button type="button" className="button" onClick={() => void turn(false)}>
                <RotateCcwSquare /> {t('card.turn-left')}
              </button>
              <button type="button" className="button" onClick={() => void turn(true)}>
                <RotateCwSquare /> {t('card.turn-right')}
              </button>
            </div>
            <ul>
              {regions.map((region) => (
                <RegionRow
                  key={region.position}
                  region={region}
                  isWanted={wanted.includes(region)}
                  isTaken={takenSoFar.includes(region.position)}
                  onWanted={(isWanted) => want(region.position, isWanted)}
                  onChange={move}
                />
              ))}
            </ul>
            <p id="region-keys">{t('card.keys')}</p>
          </>
        )}
        <ProblemNotice problem={problem} />
        {work && <output>{t(`card.work.${work}`)}</output>}
        {work && <progress aria-label={t(`card.work.${work}`)} value={fraction} />}
        <div className="actions">
          <CancelButton onClick={close} />
          {!view && problem && (
            <FileButton className="button primary" onFile={replace}>
              {t('card.another')}
            </FileButton>
          )}
          {wanted.length > 0 && (
            <button
              type="button"
              className="button primary"
              aria-disabled={Boolean(work)}
              onClick={() => !work && void confirm()}
            >
              {t('card.use', { count: wanted.length })}
            </button>
          )}
        </div>
      </div>
    </dialog>
  );
}
