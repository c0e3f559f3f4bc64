import { Plus } from 'lucide-react';
import { useCallback, type ReactNode } from 'react';
import type { ImageRole, RequestImage } from '../../../core/cases/draft.ts';
import { printsOnOffer } from '../../../core/cases/request.ts';
import type { ImageSlot } from '../../../core/profiles/partner.ts';
import { codeName } from '../../cases/requests/codes.tsx';
import { host } from '../../shared/host/host.ts';
import { useWording } from '../../shared/language.ts';
import { ProblemNotice } from '../../shared/ui/notice.tsx';
import { useAsync } from '../../shared/ui/use-async.ts';
import { fromEnrolment, type Addition } from './preparing.ts';

interface Props {
  fromCaseId: string;
  slot: ImageSlot;
  /** Those that the slot holds already. */
  images: readonly RequestImage[];
  onAdd: (additions: Addition[]) => void;
}

/** The enrolment's prints that are not in the request. None is added unasked. */
export function EnrolmentOffer({ fromCaseId, slot, images, onAdd }: Props): ReactNode {
  const { t, language } = useWording();
  const read = useAsync(useCallback(() => host.readCases({ ids: [fromCaseId] }), [fromCaseId]));
  if (read?.ok === false) return <ProblemNotice problem={read.error} />;
  const enrolment = read?.value.cases[0];
  const prints = (enrolment ? printsOnOffer(enrolment.draft, slot) : []).filter(
    (print) => !images.some(({ position }) => position === print.position),
  );
  if (prints.length === 0) return null;
  const add = (chosen: readonly ImageRole[]): void =>
    onAdd(chosen.map((print) => fromEnrolment(fromCaseId, print)));
  return (
    <fieldset>
      <legend className="label-row">{t('compose.offered')}</legend>
      <div className="request-offer wrapping">
        {prints.map((print) => (
          <button key={print.position} type="button" className="button" onClick={() => add([print])}>
            <Plus /> {codeName(slot.positions, print.position, language)}
          </button>
        ))}
        {prints.length > 1 && images.length + prints.length <= slot.max && (
          <button type="button" className="button all" onClick={() => add(prints)}>
            {t('compose.add-all')}
          </button>
        )}
      </div>
    </fieldset>
  );
}
