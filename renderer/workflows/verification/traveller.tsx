import { ScanLine } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import { isError } from '../../../core/rules/finding.ts';
import { useIsByHand } from '../../cases/outbox/store.ts';
import { PracticeChoice } from '../../prints/capture/practice-choice.tsx';
import { controlId } from '../../shared/fields/field-input.tsx';
import { ItemInput } from '../../shared/fields/item-input.tsx';
import { edit } from '../../shared/open-case/editing.ts';
import { update, useOpenCase } from '../../shared/open-case/store.ts';
import { Form } from '../../shared/ui/form.tsx';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { Corrections } from '../draft/corrections.tsx';
import { useReview } from '../draft/use-review.ts';
import { fileNumberIn, setFileNumber, usualFlat } from './edits.ts';
import { VerificationCapture } from './flat-capture.tsx';
import { FlatChoice } from './flat-choice.tsx';
import { useEnrolledPerson } from './use-enrolled-person.ts';
import { useTextRead } from './use-text-read.ts';

const NUMBER_ID = controlId({ mnemonic: 'AFN', item: 1 });

/** A verification until it is sent: the file number, and then the prints. */
export function Traveller(): ReactElement {
  const { t } = useTranslation();
  const number = useOpenCase((open) => fileNumberIn(open.draft));
  const position = useOpenCase((open) => open.position ?? usualFlat(open.draft));
  const { findings, corrections } = useReview();
  const isByHand = useIsByHand();
  // A second try comes with its number.
  const [isEntered, setEntered] = useState(number !== '');
  const own = findings.filter(({ mnemonic }) => mnemonic === 'AFN');
  const fault = own.find(isError);
  const isReady = isEntered && !fault;

  function change(text: string, isWhole: boolean): void {
    // Prints taken under another number are never sent automatically.
    update({ freshImageId: undefined });
    edit(setFileNumber(text));
    setEntered(isWhole);
  }

  function enter(): void {
    setEntered(true);
    // So that scanning again replaces the number, rather than adding to it.
    document.querySelector<HTMLInputElement>(`#${NUMBER_ID}`)?.select();
  }

  useEnrolledPerson(isReady ? number : undefined);
  useTextRead((text) => change(text, true));

  const heading = (
    <Form className="file-number inline-row" onSubmit={enter}>
      <ItemInput
        id={NUMBER_ID}
        rule={FIELDS.AFN.items[1]!}
        label={t('verification.number')}
        tag={FIELDS.AFN.tag}
        value={number}
        fault={fault}
        showErrors={isEntered}
        start
        onChange={(text) => change(text, false)}
      />
      <button className={isReady ? 'button' : 'button primary'}>{t('verification.enter')}</button>
    </Form>
  );

  return (
    <>
      <Corrections corrections={corrections} />
      <div className="step verification">
        <Page title={t('verification.title')} width="full" aside={heading}>
          {isByHand && <Notice tone="warning">{t('verification.no-transport')}</Notice>}
          {isReady ? (
            <>
              <ProblemNotice tone="warning" problem={own[0]} />
              <VerificationCapture position={position} findings={findings} />
            </>
          ) : (
            <div className="capture">
              <div className="invitation card">
                <ScanLine className="large-icon" />
                <h2>{t('verification.ask-number')}</h2>
              </div>
              <aside className="finger-panel" aria-label={t('capture.panel')}>
                <FlatChoice position={position} />
                <PracticeChoice />
              </aside>
            </div>
          )}
        </Page>
      </div>
    </>
  );
}
