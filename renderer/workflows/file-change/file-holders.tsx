import { useCallback, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { traitsOf } from '../../../core/case-types.ts';
import { fullName, identityIn, type Identity } from '../../../core/cases/identity.ts';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import { entryIn } from '../../../core/rules/tables/editions.ts';
import { spelledBirth, spelledInstant } from '../../shared/format.ts';
import { useWording } from '../../shared/language.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { editionsInForce } from '../../shared/tables.ts';
import { Loading } from '../../shared/ui/loading.tsx';
import { Badge, Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { useAsync } from '../../shared/ui/use-async.ts';
import { findCases } from '../../shared/worklist/store.ts';
import type { NamedFile } from './use-known-file.ts';

interface Props {
  file: NamedFile;
  /** For a purge: the whole file, or the submission with this DCN. */
  purging?: 'file' | { dcn?: string };
}

/** Everyone whom this station knows to be on a file. The identities that the RCMP returned come first. */
export function FileHolders({ file: { fileNumber, known }, purging }: Props): ReactNode {
  const { t } = useTranslation();
  if (!fileNumber) return null;
  if (!known) return <Loading />;
  if (!known.ok) return <ProblemNotice problem={known.error} />;
  const { returned, enrolments, unseen } = known.value;
  if (enrolments.length + unseen === 0)
    return <Notice tone="warning">{t('purge.holders.unknown', { fileNumber })}</Notice>;

  const taken = <Badge tone="error">{t('purge.holders.taken')}</Badge>;
  return (
    <section className="file-holders">
      <h2>{t('purge.holders.title', { fileNumber })}</h2>
      <ul>
        {returned.map((identity, index) => (
          <Holder key={index} identity={identity} source={t('purge.holders.returned')}>
            {purging === 'file' && taken}
          </Holder>
        ))}
        {enrolments.map((each) => (
          <Holder
            key={each.caseId}
            identity={identityIn(each.fields)}
            source={t('purge.holders.enrolled', { dcn: each.dcn })}
          >
            {each.isPurged ? (
              <Badge tone="info">{t('purge.holders.purged')}</Badge>
            ) : (
              (purging === 'file' || (purging && purging.dcn === each.dcn)) && taken
            )}
          </Holder>
        ))}
      </ul>
      {unseen > 0 && <p>{t('purge.holders.unseen', { count: unseen })}</p>}
      <OtherCases fileNumber={fileNumber} />
    </section>
  );
}

function Holder({
  identity,
  source,
  children,
}: {
  identity: Identity;
  source: string;
  children?: ReactNode;
}): ReactElement {
  const { t, language } = useWording();
  const sex = entryIn(editionsInForce(), FIELDS.SEX.items[0]!.table, identity.sex)?.[language];
  return (
    <li className="inline-row">
      <div>
        <p>
          <strong translate="no">{fullName(identity) || t('purge.holders.nameless')}</strong>
          {[spelledBirth(identity.birth, t, language), sex].map((part) => part && ` · ${part}`)}
        </p>
        <p className="lead">{source}</p>
      </div>
      {children}
    </li>
  );
}

/** Verifications, amendments and purges name the file, but put nobody on it. */
function OtherCases({ fileNumber }: { fileNumber: string }): ReactNode {
  const { t, language } = useWording();
  const openId = useOpenCase((open) => open.caseId);
  const found = useAsync(useCallback(() => findCases(fileNumber), [fileNumber]));
  const others = (found ?? []).filter(
    (each) => !traitsOf(each.type).enrols && each.id !== openId && each.fileNumber === fileNumber,
  );
  const list = others.map(
    ({ type, updatedAt }) => `${t(`cases.types.${type}`)} (${spelledInstant(updatedAt, language)})`,
  );
  return list.length > 0 && <p className="lead">{t('purge.holders.others', { list: list.join(', ') })}</p>;
}
