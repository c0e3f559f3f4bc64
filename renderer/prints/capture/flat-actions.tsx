import { RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { currentFlat } from '../../../core/cases/editing/flats.ts';
import type { FlatPosition } from '../../../core/fingers/positions.ts';
import { update, useOpenCase } from '../../shared/open-case/store.ts';
import { useScanner } from '../../shared/station/devices.ts';
import { FileButton } from '../../shared/ui/file-button.tsx';
import { PEDAL_KEYS, usePedal } from '../devices/pedal.ts';
import { showFlat } from './actions.ts';
import { CHOOSE_IMAGE_ID } from './controls.ts';

interface Props {
  position: FlatPosition;
  isLive: boolean;
  /** Makes retaking the thing to do now. */
  isFaulty: boolean;
  onFile: (file: File) => void;
}

/** The ways to get another image of a flat, for the action bar. */
export function FlatActions({ position, isLive, isFaulty, onFile }: Props): ReactElement {
  const { t } = useTranslation();
  const scanner = useScanner();
  const flat = useOpenCase((open) => currentFlat(open.draft, position));
  const retake = (): void => update({ position, isRetaking: true, freshImageId: undefined });
  usePedal('retake', () => scanner && flat && retake());

  return (
    <>
      {scanner && (
        <FileButton id={isLive ? CHOOSE_IMAGE_ID : undefined} className="link" onFile={onFile}>
          {t('capture.use-file')}
        </FileButton>
      )}
      {flat && !scanner && (
        <FileButton id={CHOOSE_IMAGE_ID} className="button" onFile={onFile}>
          <RotateCcw /> {t('capture.retake')}
        </FileButton>
      )}
      {flat && scanner && !isLive && (
        <button
          type="button"
          id={CHOOSE_IMAGE_ID}
          className={isFaulty ? 'button primary' : 'button'}
          aria-keyshortcuts={PEDAL_KEYS.retake}
          onClick={retake}
        >
          <RotateCcw /> {t('capture.retake-live')} <kbd aria-hidden>{PEDAL_KEYS.retake}</kbd>
        </button>
      )}
      {flat && isLive && (
        <button type="button" className="button" onClick={() => showFlat(position)}>
          {t('capture.keep')}
        </button>
      )}
    </>
  );
}
