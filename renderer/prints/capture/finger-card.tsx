import { Plus, Trash2 } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { traitsOf } from '../../../core/case-types.ts';
import type { DraftBox, DraftFlat } from '../../../core/cases/draft.ts';
import { attemptsStillOwed } from '../../../core/cases/editing/attempts.ts';
import { placeBox, removeBox, renumberBox } from '../../../core/cases/editing/edits.ts';
import { fingersToPrint, isPoor } from '../../../core/cases/editing/flats.ts';
import { startingBox } from '../../../core/fingers/box-geometry.ts';
import { FINGERS_OF, type Finger } from '../../../core/fingers/positions.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { twoDigits } from '../../../core/two-digits.ts';
import { update, useOpenCase } from '../../shared/open-case/store.ts';
import { useSession } from '../../shared/station/store.ts';
import { IconButton } from '../../shared/ui/icon-button.tsx';
import { Badge } from '../../shared/ui/notice.tsx';
import { scoreBox } from './actions.ts';
import { boxId, changeBoxes, fingerCardId } from './controls.ts';
import { OverrideInputs } from './override-inputs.tsx';

interface Props {
  findings: readonly Finding[];
  finger: Finger;
  flat?: DraftFlat;
}

export function FingerCard({ finger, flat, findings }: Props): ReactElement {
  const { t } = useTranslation();
  const mark = useOpenCase((open) => open.draft.missing.find((each) => each.finger === finger));
  const box = flat?.boxes.find((each) => each.finger === finger);
  if (flat && box) return <BoxedFinger flat={flat} box={box} findings={findings} />;

  function addBox(on: DraftFlat): void {
    const order = FINGERS_OF[on.position];
    changeBoxes(placeBox(finger, startingBox(order.indexOf(finger), order.length, on)), boxId(finger));
  }

  return (
    <li className="finger-card" aria-label={t(`fingers.${finger}`)}>
      <div className="finger-row">
        <span className="finger-name">
          {twoDigits(finger)} {t(`fingers.${finger}`)}
        </span>
        {mark && <Badge tone="info">{t(`hands.reasons.${mark.reason}`)}</Badge>}
        {flat && !mark && (
          <button type="button" id={fingerCardId(finger)} className="link" onClick={() => addBox(flat)}>
            <Plus /> {t('capture.add-box')}
          </button>
        )}
      </div>
    </li>
  );
}

function BoxedFinger({
  flat,
  box,
  findings,
}: Pick<Props, 'findings'> & { flat: DraftFlat; box: DraftBox }): ReactElement {
  const { t } = useTranslation();
  const { finger, nfiq } = box;
  const draft = useOpenCase((open) => open.draft);
  const { settings } = useSession();
  const poorFingers = flat.boxes
    .filter((each) => isPoor(each, settings.qualityThreshold))
    .map((each) => each.finger);
  const poor = poorFingers.includes(finger);
  const numbers = fingersToPrint(draft, flat.position);

  function renumber(index: number): void {
    const to = numbers[index]!;
    changeBoxes(renumberBox(finger, to), fingerCardId(to));
  }

  return (
    <li className={poor ? 'finger-card poor' : 'finger-card'} aria-label={t(`fingers.${finger}`)}>
      <div className="finger-row">
        <select
          id={fingerCardId(finger)}
          className="finger-name"
          aria-label={t('capture.renumber', { number: twoDigits(finger) })}
          value={finger}
          onChange={(event) => renumber(event.target.selectedIndex)}
        >
          {numbers.map((each) => (
            <option key={each} value={each}>
              {twoDigits(each)} {t(`fingers.${each}`)}
            </option>
          ))}
        </select>
        <output>
          {nfiq === null ? (
            <Unscored imageId={flat.imageId} box={box} />
          ) : (
            <Badge tone={poor ? 'error' : 'success'}>
              {t(`capture.quality.${nfiq}`)} · NFIQ {nfiq}
            </Badge>
          )}
        </output>
        <IconButton
          label={t('capture.remove-box', { number: twoDigits(finger) })}
          onClick={() => changeBoxes(removeBox(finger), fingerCardId(finger))}
        >
          <Trash2 />
        </IconButton>
      </div>
      {poor && traitsOf(draft.type).enrols && attemptsStillOwed(draft, flat, settings) === 0 && (
        <OverrideInputs finger={finger} poor={poorFingers} findings={findings} />
      )}
    </li>
  );
}

function Unscored({ imageId, box }: { imageId: string; box: DraftBox }): ReactNode {
  const { t } = useTranslation();
  const hasFailed = useOpenCase((open) => open.unscorable?.includes(box));
  if (!hasFailed) return t('capture.scoring');

  function retry(): void {
    update({ captureProblem: undefined });
    void scoreBox(imageId, box);
    document.getElementById(fingerCardId(box.finger))?.focus();
  }

  return (
    <button type="button" className="link" onClick={retry}>
      {t('capture.score-again')}
    </button>
  );
}
