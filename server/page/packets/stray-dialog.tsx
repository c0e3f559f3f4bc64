import { useCallback, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { fullName } from '../../../core/cases/identity.ts';
import { problem } from '../../../core/result.ts';
import { spelledBirth } from '../../../renderer/shared/format.ts';
import { useWording } from '../../../renderer/shared/language.ts';
import { Facts } from '../../../renderer/shared/ui/facts.tsx';
import { FormDialog } from '../../../renderer/shared/ui/form-dialog.tsx';
import { Notice, ProblemNotice } from '../../../renderer/shared/ui/notice.tsx';
import { TextInput } from '../../../renderer/shared/ui/text-input.tsx';
import { useAsync } from '../../../renderer/shared/ui/use-async.ts';
import { ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import type { Particulars, TrayItem } from '../../packets/tray.ts';
import { call } from '../shared/call.ts';
import { tcnIn } from './typed-tcn.ts';

function About({ title, particulars }: { title: string; particulars: Particulars }): ReactElement {
  const { t, language } = useWording();
  const { type, dcn, fileNumber, people } = particulars;
  const named = people.map((person) => `${fullName(person)} (${spelledBirth(person.birth, t, language)})`);
  return (
    <section className="stack">
      <h3>{title}</h3>
      <Facts
        facts={[
          [
            t('outbox.attach.type'),
            type ? t(`rcmp.types.${type}`, { defaultValue: type }) : t('packets-console.tray.unreadable'),
          ],
          [t('outbox.attach.name'), named.join('; ')],
          [t('rcmp.fields.IID'), fileNumber],
          [t('review.dcn'), dcn],
        ]}
      />
    </section>
  );
}

/** A supervisor sees whom the reply and the packet are about, before overruling what kept them apart. */
export function StrayDialog({ item, onClose }: { item: TrayItem; onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  const [typed, setTyped] = useState(String(item.problem.params?.tcr ?? ''));
  const tcn = tcnIn(typed);
  const read = useAsync(useCallback(() => call('readStray', { item: item.id, tcn }), [item.id, tcn]));
  const view = read?.ok ? read.value : undefined;
  const request = useRequest({ tcn: view?.packet ? undefined : problem('packets-console.tray.no-packet') });
  return (
    <FormDialog
      wide
      title={t('packets-console.tray.attach-title')}
      action={t('outbox.attach.confirm')}
      request={request}
      onSubmit={() => ifOk(call('attachStray', { item: item.id, tcn: tcn! }), () => undefined)}
      onClose={onClose}
    >
      <div className="stack">
        <ProblemNotice problem={read?.ok === false ? read.error : item.problem} tone="warning" />
        <TextInput
          {...request.control('tcn')}
          label={t('outbox.attach.tcn')}
          value={typed}
          onChange={setTyped}
        />
        {view && (
          <>
            <About title={t('packets-console.tray.reply')} particulars={view.reply} />
            <a download={`tray-${item.id}.nist`} href={`data:application/octet-stream;base64,${view.base64}`}>
              {t('packets-console.tray.save')}
            </a>
          </>
        )}
        {view?.packet && <About title={t('packets-console.tray.packet')} particulars={view.packet} />}
        <Notice tone="warning">{t('outbox.attach.warning')}</Notice>
        <Notice tone="info">{t('packets-console.tray.at-station')}</Notice>
      </div>
    </FormDialog>
  );
}
