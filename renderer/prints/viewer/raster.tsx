import { useCallback, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { GreyImage } from '../../../core/imaging/image.ts';
import { boxesOf, minutiaeOf } from '../../../core/inspection/marks.ts';
import type { StoredPicture } from '../../../core/inspection/picture.ts';
import type { NistRecord } from '../../../core/nist/transaction.ts';
import { host } from '../../shared/host/host.ts';
import { GreyCanvas } from '../../shared/ui/grey-canvas.tsx';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { useAsync } from '../../shared/ui/use-async.ts';
import { Working } from '../../shared/ui/working.tsx';
import { Viewer } from './viewer.tsx';

interface Props {
  holder: NistRecord;
  stored: StoredPicture;
  /** The Type-9 records that describe it. */
  features: readonly NistRecord[];
}

/** A stored image, which the host decodes. A large one takes seconds. */
export function Raster(props: Props): ReactElement {
  const { t } = useTranslation();
  const [isWanted, setWanted] = useState(true);
  if (isWanted) return <Decoded {...props} onCancel={() => setWanted(false)} />;
  return (
    <div className="actions">
      <button className="button" onClick={() => setWanted(true)}>
        {t('inspector.show-image')}
      </button>
    </div>
  );
}

function Decoded({ holder, stored, features, onCancel }: Props & { onCancel: () => void }): ReactElement {
  const { t } = useTranslation();
  // The bytes are copied, since sending a view of them would send the whole file to the host.
  const answer = useAsync(
    useCallback(() => host.decodePicture({ ...stored, data: stored.data.slice() }), [stored]),
  );
  if (!answer) return <Working label={t('inspector.decoding')} onCancel={onCancel} />;
  if (!answer.ok) return <ProblemNotice problem={answer.error} tone="warning" />;
  const { width, height, planes } = answer.value;
  const isMisstated = stored.width > 0 && (stored.width !== width || stored.height !== height);
  const label = t('inspector.image', { width, height });
  return (
    <div>
      {isMisstated && <Notice tone="warning">{t('inspector.misstated', { width, height })}</Notice>}
      <Viewer
        size={answer.value}
        boxes={boxesOf(holder)}
        minutiae={minutiaeOf(features, { height, ppi: stored.ppi })}
      >
        {planes.length === 1 ? (
          <GreyCanvas image={planes[0]!} label={label} />
        ) : (
          <ColourCanvas planes={planes} label={label} />
        )}
      </Viewer>
    </div>
  );
}

function ColourCanvas({ planes, label }: { planes: readonly GreyImage[]; label: string }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height } = planes[0]!;
  useLayoutEffect(() => {
    const image = new ImageData(width, height);
    const colours = image.data.fill(0xff);
    for (const [channel, { pixels }] of planes.entries())
      for (let i = 0; i < pixels.length; i++) colours[4 * i + channel] = pixels[i]!;
    canvas.current?.getContext('2d')?.putImageData(image, 0, 0);
  }, [planes, width, height]);
  // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- an image with an address could be cached
  return <canvas ref={canvas} width={width} height={height} role="img" aria-label={label} />;
}
