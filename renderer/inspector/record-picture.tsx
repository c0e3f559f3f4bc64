import { useCallback, useLayoutEffect, useMemo, useRef, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { GreyImage } from '../../core/imaging/image.ts';
import { boxesOf, minutiaeOf, sharingIdc } from '../../core/inspection/marks.ts';
import { pictureOf, type StoredPicture } from '../../core/inspection/picture.ts';
import { signatureOf, type Signature } from '../../core/inspection/signature.ts';
import type { NistRecord } from '../../core/nist/transaction.ts';
import { host } from '../app/host.ts';
import { GreyCanvas } from '../ui/grey-canvas.tsx';
import { Loading } from '../ui/loading.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { useAnswer } from '../ui/use-answer.ts';
import { Viewer } from './viewer.tsx';

/** In pixels, around minutiae that have no image. */
const MARGIN = 30;

/** What there is to see of a record. A Type-9 shows the image that it describes. */
export function RecordPicture({
  records,
  record,
}: {
  records: readonly NistRecord[];
  record: NistRecord;
}): ReactNode {
  const { holder, stored, features, signature } = useMemo(() => {
    const related = sharingIdc(records, record);
    const image =
      record.type === 9
        ? related.find((each) => ![8, 10].includes(each.type) && pictureOf(each, records[0]))
        : record;
    return {
      holder: image,
      stored: image && pictureOf(image, records[0]),
      features: record.type === 9 ? [record] : related.filter(({ type }) => type === 9),
      signature: signatureOf(record),
    };
  }, [records, record]);

  if (signature)
    return signature.ok ? (
      <Strokes signature={signature.value} />
    ) : (
      <ProblemNotice problem={signature.error} tone="warning" />
    );
  if (holder && stored) return <Raster holder={holder} stored={stored} features={features} />;
  return record.type === 9 && <BareMinutiae record={record} />;
}

function Raster({
  holder,
  stored,
  features,
}: {
  holder: NistRecord;
  stored: StoredPicture;
  features: readonly NistRecord[];
}): ReactElement {
  const { t } = useTranslation();
  // A view would take the whole file with it to the host.
  const answer = useAnswer(
    useCallback(() => host.decodePicture({ ...stored, data: stored.data.slice() }), [stored]),
  );
  if (!answer) return <Loading />;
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

function Strokes({ signature }: { signature: Signature }): ReactElement {
  const { t } = useTranslation();
  const path = signature.strokes
    .map((points) => `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}h0`)
    .join('');
  return (
    <Viewer size={signature}>
      <svg className="inspector-signature" viewBox={`0 0 ${signature.width} ${signature.height}`}>
        <title>{t('nist.records.8')}</title>
        <path d={path} />
      </svg>
    </Viewer>
  );
}

function BareMinutiae({ record }: { record: NistRecord }): ReactNode {
  const { t } = useTranslation();
  const found = minutiaeOf([record], { height: 0 });
  if (found.length === 0) return null;
  const [xs, ys] = [found.map(({ x }) => x), found.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs) - MARGIN, Math.min(...ys) - MARGIN];
  const size = { width: Math.max(...xs) + MARGIN - left, height: Math.max(...ys) + MARGIN - top };
  return (
    <div>
      <Notice tone="info">{t('inspector.no-ground')}</Notice>
      <Viewer size={size} minutiae={found.map((each) => ({ ...each, x: each.x - left, y: each.y - top }))} />
    </div>
  );
}
