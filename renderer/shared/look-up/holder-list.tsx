import type { ReactElement, ReactNode } from 'react';
import type { EnrolmentOnFile, KnownFile } from '../../../core/cases/dialogue/known-file.ts';
import { fullName, identityIn, type Identity } from '../../../core/cases/identity.ts';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import { entryIn } from '../../../core/rules/tables/editions.ts';
import { spelledBirth, spelledInstant } from '../format.ts';
import { useWording } from '../language.ts';
import { editionsInForce } from '../tables.ts';
import { Badge } from '../ui/notice.tsx';

/** The whole file, or the submission with this DCN. */
export type Purging = 'file' | { dcn?: string };

interface Props {
  fileNumber: string;
  file: Pick<KnownFile, 'returned' | 'enrolments'>;
  purging?: Purging;
  /** Remarks under the list. */
  children?: ReactNode;
}

/** Everyone who is known to be on a file. The identities that the RCMP returned come first. */
export function HolderList({
  fileNumber,
  file: { returned, enrolments },
  purging,
  children,
}: Props): ReactElement {
  const { t, language } = useWording();
  const taken = <Badge tone="error">{t('purge.holders.taken')}</Badge>;
  const sourceOf = ({ dcn, station, at }: EnrolmentOnFile): string =>
    at
      ? t('lookup.enrolled', { dcn, station, when: spelledInstant(at, language) })
      : t('purge.holders.enrolled', { dcn });
  return (
    <section className="file-holders">
      <h2>{t('purge.holders.title', { fileNumber })}</h2>
      <ul>
        {returned.map((identity, index) => (
          <Holder key={index} identity={identity} source={t('purge.holders.returned')}>
            {purging === 'file' && taken}
          </Holder>
        ))}
        {enrolments.map((each, index) => (
          <Holder key={index} identity={each.fields.NAME && identityIn(each.fields)} source={sourceOf(each)}>
            {each.isPurged ? (
              <Badge tone="info">{t('purge.holders.purged')}</Badge>
            ) : (
              (purging === 'file' || (purging && purging.dcn === each.dcn)) && taken
            )}
          </Holder>
        ))}
      </ul>
      {children}
    </section>
  );
}

function Holder({
  identity,
  source,
  children,
}: {
  identity?: Identity;
  source: string;
  children?: ReactNode;
}): ReactElement {
  const { t } = useWording();
  return (
    <li className="inline-row">
      <div>
        {identity ? <Person identity={identity} /> : <p>{t('lookup.forgotten')}</p>}
        <p className="lead">{source}</p>
      </div>
      {children}
    </li>
  );
}

export function Person({ identity }: { identity: Identity }): ReactElement {
  const { t, language } = useWording();
  const sex = entryIn(editionsInForce(), FIELDS.SEX.items[0]!.table, identity.sex)?.[language];
  return (
    <p>
      <strong translate="no">{fullName(identity) || t('purge.holders.nameless')}</strong>
      {[spelledBirth(identity.birth, t, language), sex].map((part) => part && ` · ${part}`)}
    </p>
  );
}
