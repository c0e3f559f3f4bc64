import { useMemo, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { minutiaeOf, sharingIdc } from '../../../core/inspection/marks.ts';
import { pictureOf } from '../../../core/inspection/picture.ts';
import { signatureOf, type Signature } from '../../../core/inspection/signature.ts';
import type { NistRecord } from '../../../core/nist/transaction.ts';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { Raster } from './raster.tsx';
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
