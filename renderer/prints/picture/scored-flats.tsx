import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { DraftFlat } from '../../../core/cases/draft.ts';
import { doubtsAbout } from '../../../core/cases/editing/doubts.ts';
import { currentFlats, isPoor } from '../../../core/cases/editing/flats.ts';
import { twoDigits } from '../../../core/two-digits.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { useSession } from '../../shared/station/store.ts';
import { Loading } from '../../shared/ui/loading.tsx';
import { Badge, Notice } from '../../shared/ui/notice.tsx';
import { problemText } from '../../shared/ui/problem-text.ts';
import { leftToRight } from './box-parts.tsx';
import { FlatPicture } from './flat-picture.tsx';

/** The open case's flats, with their boxes and scores. */
export function ScoredFlats(): ReactElement {
  const draft = useOpenCase((open) => open.draft);
  return (
    <div className="prints">
      {currentFlats(draft).map((flat) => (
        <ScoredFlat key={flat.position} flat={flat} />
      ))}
    </div>
  );
}

function ScoredFlat({ flat }: { flat: DraftFlat }): ReactElement {
  const { t } = useTranslation();
  const { qualityThreshold } = useSession().settings;
  const { draft, images, unreadable } = useOpenCase((open) => open);
  const image = images[flat.imageId]?.image;
  const confirmed = doubtsAbout(draft, flat).filter(({ isConfirmed }) => isConfirmed);
  const name = t(`fingers.${flat.position}`);
  const boxes = leftToRight(flat);
  return (
    <section className="card">
      <h2>{name}</h2>
      {image && <FlatPicture image={image} boxes={boxes} label={name} />}
      {!image &&
        (unreadable?.[flat.imageId] ? <Notice tone="error">{t('review.no-image')}</Notice> : <Loading />)}
      <ul className="scores wrapping">
        {boxes.map((box) => (
          <li key={box.finger}>
            <Badge tone={isPoor(box, qualityThreshold) ? 'warning' : 'success'}>
              {twoDigits(box.finger)} · NFIQ {box.nfiq ?? '…'}
            </Badge>
          </li>
        ))}
      </ul>
      {confirmed.map((doubt) => (
        <p key={doubt.key} className="remark">
          {t('review.confirmed', { doubt: problemText(t, doubt) })}
        </p>
      ))}
    </section>
  );
}
