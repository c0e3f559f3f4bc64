import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { Tag } from '../../shared/ui/labelled.tsx';
import { DraftField } from '../draft/draft-field.tsx';

interface Props {
  mnemonic: 'IID' | 'DCR';
  findings: readonly Finding[];
}

/** A number that says which record is meant. One that came from a case is fixed, since the answer is filed there too. */
export function Reference({ mnemonic, findings }: Props): ReactElement {
  const { t } = useTranslation();
  const known = useOpenCase(({ draft }) => draft.about?.fields[mnemonic]?.[0]?.[0]);
  if (!known) return <DraftField mnemonic={mnemonic} findings={findings} required start />;
  return (
    <dl className="reference">
      <dt className="label-row">
        {t(FIELDS[mnemonic].label)} <Tag tag={FIELDS[mnemonic].tag} />
      </dt>
      <dd>{known}</dd>
    </dl>
  );
}
