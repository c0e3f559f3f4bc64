import { ImageUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { currentFlat, flatState, unboxedFingers } from '../../../core/cases/editing/flats.ts';
import type { ScannerInfo } from '../../../core/devices/devices.ts';
import { fingersIn } from '../../../core/fingers/missing.ts';
import type { FlatPosition } from '../../../core/fingers/positions.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { practiceOf, useIsScannerLost } from '../../shared/station/devices.ts';
import { useSession } from '../../shared/station/store.ts';
import { FileButton } from '../../shared/ui/file-button.tsx';
import { Loading } from '../../shared/ui/loading.tsx';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { Working } from '../../shared/ui/working.tsx';
import { LiveView } from '../devices/live-view.tsx';
import { cancelImport, captureFlat } from './actions.ts';
import { Attempts } from './attempts.tsx';
import { CHOOSE_IMAGE_ID } from './controls.ts';
import { FlatEditor } from './flat-editor.tsx';

interface Props {
  position: FlatPosition;
  /** The scanner, if it should be live now. */
  live?: ScannerInfo;
  onFile: (file: File) => void;
}

/** The large part of the capture page: the live image, the flat that was taken, or a place to drop one. */
export function Platen({ position, live, onFile }: Props): ReactElement {
  const { autoCapture } = useSession().settings;
  const { caseId, draft, images, importing, unreadable } = useOpenCase((open) => open);
  const flat = currentFlat(draft, position);
  const image = flat && images[flat.imageId]?.image;

  if (importing.includes(position)) return <Importing />;
  if (live) {
    const missing = fingersIn(draft.missing);
    return (
      <LiveView
        request={{
          scannerId: live.id,
          position,
          missing,
          auto: autoCapture,
          practice: practiceOf({ caseId, draft }),
        }}
        run={captureFlat}
      />
    );
  }
  if (!flat) return <Invitation isOutdated={flatState(draft, position) === 'outdated'} onFile={onFile} />;
  if (!image) {
    const problem = unreadable?.[flat.imageId];
    return <div className="invitation">{problem ? <ProblemNotice problem={problem} /> : <Loading />}</div>;
  }
  return (
    <div className="taken">
      <FlatEditor key={flat.imageId} flat={flat} image={image} unboxed={unboxedFingers(draft, flat)[0]} />
      <Attempts inUse={flat} />
    </div>
  );
}

export function Importing(): ReactElement {
  const { t } = useTranslation();
  return (
    <div className="invitation">
      <Working label={t('capture.working')} onCancel={cancelImport} />
    </div>
  );
}

function Invitation({ isOutdated, onFile }: Pick<Props, 'onFile'> & { isOutdated: boolean }): ReactElement {
  const { t } = useTranslation();
  return (
    <div className="invitation">
      {useIsScannerLost() && <Notice tone="error">{t('devices.lost-notice')}</Notice>}
      {isOutdated && <Notice tone="warning">{t('capture.outdated')}</Notice>}
      <ImageUp className="large-icon" />
      <h2>{t('capture.drop')}</h2>
      <FileButton id={CHOOSE_IMAGE_ID} className="button primary" onFile={onFile}>
        {t('capture.choose')}
      </FileButton>
      <p>{t('capture.formats')}</p>
    </div>
  );
}
