import { useCallback, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { spelledInstant } from '../../../renderer/shared/format.ts';
import { useWording } from '../../../renderer/shared/language.ts';
import { FormDialog } from '../../../renderer/shared/ui/form-dialog.tsx';
import { useHostData, WhenLoaded } from '../../../renderer/shared/ui/host-data.tsx';
import { Notice, ProblemWords } from '../../../renderer/shared/ui/notice.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import { ListTable, RowButton } from '../../../renderer/shared/ui/table.tsx';
import { ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import type { TrayItem } from '../../packets/tray.ts';
import { call } from '../shared/call.ts';
import { useUser } from '../shared/user.ts';
import { StrayDialog } from './stray-dialog.tsx';

const COLUMNS = [
  'packets-console.received',
  'audit.details.mode',
  'audit.details.agency',
  'audit.details.reason',
];

function RemoveDialog({ item, onClose }: { item: TrayItem; onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  return (
    <FormDialog
      danger
      title={t('outbox.tray.remove-title')}
      action={t('outbox.tray.remove-confirm')}
      request={useRequest()}
      onSubmit={() =>
        ifOk(call(item.agency ? 'removeStray' : 'removeUnclaimedStray', { item: item.id }), () => undefined)
      }
      onClose={onClose}
    >
      <p>{t('packets-console.tray.remove-warning')}</p>
    </FormDialog>
  );
}

export function TrayPage(): ReactElement {
  const { t, language } = useWording();
  const { rights, agency } = useUser();
  const tray = useHostData(useCallback(() => call('listTray', null), []));
  const [open, setOpen] = useState<{ item: TrayItem; Dialog: typeof StrayDialog }>();

  function close(): void {
    setOpen(undefined);
    tray.refresh();
  }

  function row(item: TrayItem): ReactElement {
    const when = spelledInstant(item.at, language);
    const isOwn = rights.includes('view-applicants') && item.agency === agency;
    const mayRemove = isOwn || (!item.agency && rights.includes('operate'));
    return (
      <tr key={item.id}>
        <th scope="row">{when}</th>
        <td>{t(`app.modes.${item.mode}`)}</td>
        <td>{item.agency ?? t('app.none')}</td>
        <td>
          <ProblemWords problem={item.problem} />
        </td>
        <td>
          {isOwn && (
            <RowButton
              label={t('packets-console.tray.open')}
              subject={when}
              onClick={() => setOpen({ item, Dialog: StrayDialog })}
            />
          )}
          {mayRemove && (
            <RowButton
              label={t('outbox.tray.remove')}
              subject={when}
              onClick={() => setOpen({ item, Dialog: RemoveDialog })}
            />
          )}
        </td>
      </tr>
    );
  }

  return (
    <Page title={t('outbox.tray.title')}>
      <p className="lead">{t('packets-console.tray.help')}</p>
      <WhenLoaded data={tray}>
        {(items) =>
          items.length === 0 ? (
            <Notice tone="success">{t('packets-console.tray.empty')}</Notice>
          ) : (
            <ListTable columns={COLUMNS}>{items.map(row)}</ListTable>
          )
        }
      </WhenLoaded>
      {open && <open.Dialog item={open.item} onClose={close} />}
    </Page>
  );
}
