import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { spelledInstant } from '../../../renderer/shared/format.ts';
import { useWording } from '../../../renderer/shared/language.ts';
import { FormDialog } from '../../../renderer/shared/ui/form-dialog.tsx';
import { Badge, ProblemWords } from '../../../renderer/shared/ui/notice.tsx';
import { ListTable, RowButton, Table } from '../../../renderer/shared/ui/table.tsx';
import { ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import type { QueuedPacket } from '../../packets/queue.ts';
import { call } from '../shared/call.ts';
import { useUser } from '../shared/user.ts';
import { StateBadge } from './state-badge.tsx';

const COLUMNS = [
  'cases.columns.tcn',
  'cases.columns.type',
  'packets-console.station',
  'packets-console.received',
];

function Cells({ packet: { mode, tcn, type, station, receivedAt } }: { packet: QueuedPacket }): ReactElement {
  const { t, language } = useWording();
  return (
    <>
      <th scope="row">
        <a className="packet-number" href={`#/trail/${tcn}`}>
          {tcn}
        </a>{' '}
        {mode === 'test' && <Badge tone="info">{t('app.modes.test')}</Badge>}
      </th>
      <td>{t(`cases.types.${type}`)}</td>
      <td>{station}</td>
      <td>{spelledInstant(receivedAt, language)}</td>
    </>
  );
}

export function HeldPackets({ packets }: { packets: readonly QueuedPacket[] }): ReactElement {
  const { t } = useTranslation();
  return (
    <section className="stack">
      <h2>{t('packets-console.queue.oldest-held')}</h2>
      <Table columns={COLUMNS}>
        {packets.map((packet) => (
          <tr key={packet.mode + packet.tcn}>
            <Cells packet={packet} />
          </tr>
        ))}
      </Table>
    </section>
  );
}

interface Decision {
  readonly verb: 'resend' | 'dismiss';
  readonly packet: QueuedPacket;
}

function DecisionDialog({
  verb,
  packet: { mode, tcn, mayHaveArrived },
  onClose,
}: Decision & { onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  const isRisky = verb === 'resend' && mayHaveArrived;
  return (
    <FormDialog
      title={t(`packets-console.stuck.${verb}-title`, { tcn })}
      action={t(`packets-console.stuck.${verb}`)}
      danger={isRisky}
      request={useRequest()}
      onSubmit={() => ifOk(call(`${verb}Packet`, { mode, tcn }), () => undefined)}
      onClose={onClose}
    >
      <p>{t(`packets-console.stuck.${verb}-${isRisky ? 'risk' : 'help'}`)}</p>
    </FormDialog>
  );
}

export function StuckPackets({
  packets,
  onChanged,
}: {
  packets: readonly QueuedPacket[];
  onChanged: () => void;
}): ReactElement {
  const { t } = useTranslation();
  const [decision, setDecision] = useState<Decision>();
  const mayOperate = useUser().rights.includes('operate');
  const button = (verb: Decision['verb'], packet: QueuedPacket): ReactElement => (
    <RowButton
      label={t(`packets-console.stuck.${verb}`)}
      subject={packet.tcn}
      onClick={() => setDecision({ verb, packet })}
    />
  );

  function close(): void {
    setDecision(undefined);
    onChanged();
  }

  return (
    <section className="stack">
      <h2>{t('packets-console.stuck.title')}</h2>
      <p className="lead">
        {t(packets.length > 0 ? 'packets-console.stuck.help' : 'packets-console.stuck.none')}
      </p>
      {packets.length > 0 && (
        <ListTable columns={[...COLUMNS, 'cases.columns.status']}>
          {packets.map((packet) => (
            <tr key={packet.mode + packet.tcn}>
              <Cells packet={packet} />
              <td>
                <StateBadge state={packet.state} />
                <div>
                  {packet.state === 'sent' || packet.state === 'acknowledged'
                    ? t('packets-console.stuck.overdue')
                    : packet.reason && <ProblemWords problem={packet.reason} />}
                </div>
              </td>
              <td>
                {mayOperate && packet.canResend && button('resend', packet)}
                {mayOperate && button('dismiss', packet)}
              </td>
            </tr>
          ))}
        </ListTable>
      )}
      {decision && <DecisionDialog {...decision} onClose={close} />}
    </section>
  );
}
