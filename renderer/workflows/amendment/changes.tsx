import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { enrolmentWithDcn, type KnownFile } from '../../../core/cases/dialogue/known-file.ts';
import { comparisons, fieldsToSend } from '../../../core/cases/editing/amendment.ts';
import { identityIn, isAnotherIdentity, type Identity } from '../../../core/cases/identity.ts';
import type { FieldRule, FieldValue, FieldValues } from '../../../core/rules/profile.ts';
import { entryIn } from '../../../core/rules/tables/editions.ts';
import { spelledBirth } from '../../shared/format.ts';
import { useWording } from '../../shared/language.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { editionsInForce } from '../../shared/tables.ts';
import { Badge } from '../../shared/ui/notice.tsx';
import { Table } from '../../shared/ui/table.tsx';

function fieldsOf({ surname, givenNames, birth, sex }: Identity): FieldValues {
  return { NAME: [[surname, givenNames]], DOB: [[birth]], SEX: [[sex]] };
}

/** What the RCMP holds, beside what it will be sent. After a match, the file and the enrolment may not agree. */
export function Changes({ known }: { known: KnownFile }): ReactNode {
  const { t } = useTranslation();
  const draft = useOpenCase((open) => open.draft);
  const dcr = fieldsToSend(draft).DCR?.[0]?.[0];
  // A retention date is the whole file's.
  const enrolment =
    dcr === undefined
      ? (known.enrolments.find(({ fields }) => fields.RDA) ?? known.enrolments[0])
      : enrolmentWithDcn(known, dcr);
  const enrolled = enrolment?.fields ?? draft.about?.fields;
  if (!enrolled) return null;
  // What the RCMP returned before the applicant's own amendment is no longer on file.
  const own = [identityIn(enrolled), ...(enrolment ? [enrolment.sent] : [])];
  const holder = known.returned.find((identity) => own.every((each) => isAnotherIdentity(identity, each)));
  const onFile = holder && dcr !== undefined ? fieldsOf(holder) : undefined;

  return (
    <Table
      className="changes"
      aria-label={t('amendment.changes')}
      columns={[
        'amendment.detail',
        'amendment.before',
        ...(onFile ? ['amendment.enrolled'] : []),
        'amendment.after',
      ]}
    >
      {comparisons(draft, enrolled).map(({ rule, before, after, isChanged }) => (
        <tr key={rule.tag} className={isChanged ? 'changed' : undefined}>
          <th scope="row">{t(rule.label)}</th>
          {onFile && (
            <td>
              {rule.mnemonic in onFile ? (
                <Value rule={rule} value={onFile[rule.mnemonic]!} />
              ) : (
                t('amendment.not-returned')
              )}
            </td>
          )}
          <td>
            <Value rule={rule} value={before} />
          </td>
          <td>
            <Value rule={rule} value={after} />
            {isChanged && <Badge tone="warning">{t('amendment.changed')}</Badge>}
          </td>
        </tr>
      ))}
    </Table>
  );
}

function Value({ rule, value }: { rule: FieldRule; value: FieldValue }): ReactElement {
  const { t, language } = useWording();

  function spell(text: string, index: number): string {
    const item = rule.items[index];
    const meaning =
      item?.kind === 'date'
        ? spelledBirth(text, t, language)
        : entryIn(editionsInForce(), item?.table, text)?.[language];
    return meaning ?? text;
  }

  const lines = value.map((items) => items.map(spell).filter(Boolean).join(', '));
  return <p>{lines.join('\n') || t('amendment.empty')}</p>;
}
