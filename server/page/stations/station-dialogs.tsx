import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import { locationFault, locationOf } from '../../../core/station/location.ts';
import { ItemInput } from '../../../renderer/shared/fields/item-input.tsx';
import { Select } from '../../../renderer/shared/ui/choices.tsx';
import { FormDialog } from '../../../renderer/shared/ui/form-dialog.tsx';
import { TextInput } from '../../../renderer/shared/ui/text-input.tsx';
import { emptyFault, ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import type { CentralAgency } from '../../settings/agencies.ts';
import type { IssuedCode } from '../../stations/operations.ts';
import type { ListedStation } from '../../stations/registry.ts';
import { agencyChoice } from '../shared/agencies.tsx';
import { call } from '../shared/call.ts';

const NAME_REFUSALS = { 'server.bad-station-name': 'name', 'stations-console.name-taken': 'name' };

interface Props {
  station: ListedStation;
  onIssued: (issued: IssuedCode) => void;
  onClose: () => void;
}

type StationProps = Omit<Props, 'station'> & {
  /** Without one, the dialog adds a station. */
  station?: ListedStation;
  agencies: readonly CentralAgency[];
};

export function StationDialog({ station, agencies, onIssued, onClose }: StationProps): ReactElement {
  const { t } = useTranslation();
  const [name, setName] = useState(station?.name ?? '');
  const [location, setLocation] = useState(station?.location ?? '');
  // A station cannot be moved to another agency, so none is guessed among several.
  const [agency, setAgency] = useState(
    station?.agency ?? (agencies.length === 1 ? agencies[0]!.identifier : ''),
  );
  const fault = location.trim() ? locationFault(location) : undefined;
  const request = useRequest(
    { name: emptyFault(name.trim()), agency: emptyFault(agency), location: fault },
    NAME_REFUSALS,
  );
  const fallback = name.trim() && locationOf({ name: name.trim(), agency, location: '' });

  return (
    <FormDialog
      title={station ? t('stations-console.edit.title', { name: station.name }) : t('stations-console.add')}
      action={t(station ? 'stations-console.edit.save' : 'stations-console.add-and-issue')}
      request={request}
      onSubmit={() =>
        station
          ? ifOk(
              call('editStation', { id: station.id, before: station, after: { name, location } }),
              () => undefined,
            )
          : ifOk(call('addStation', { agency, name, location }), onIssued)
      }
      onClose={onClose}
    >
      <TextInput
        {...request.control('name')}
        label={t('accounts.name')}
        note={t('stations-console.name-note')}
        value={name}
        onChange={setName}
      />
      {!station && (
        <Select
          {...request.control('agency')}
          label={t('accounts.agency')}
          note={t('accounts.username-note')}
          choices={agencies.map(agencyChoice)}
          value={agency}
          onChange={setAgency}
        />
      )}
      <ItemInput
        id="location"
        rule={FIELDS.FPCL.items[0]!}
        label={t(FIELDS.FPCL.label)}
        tag={FIELDS.FPCL.tag}
        optional
        note={
          fallback && !location
            ? t('stations-console.location-fallback', { fallback })
            : t('settings.notes.location')
        }
        value={location}
        fault={fault}
        showErrors={request.showErrors}
        onChange={setLocation}
      />
    </FormDialog>
  );
}

export function NewCodeDialog({
  station: { id, name, agency, state },
  onIssued,
  onClose,
}: Props): ReactElement {
  const { t } = useTranslation();
  return (
    <FormDialog
      title={t('stations-console.new-code.title', { name, agency })}
      action={t('stations-console.new-code.confirm')}
      request={useRequest()}
      onSubmit={() => ifOk(call('issueCode', { id }), onIssued)}
      onClose={onClose}
    >
      <p>{t('stations-console.new-code.effect', { context: state })}</p>
    </FormDialog>
  );
}

export function RevokeDialog({
  station: { id, name, agency },
  onClose,
}: Omit<Props, 'onIssued'>): ReactElement {
  const { t } = useTranslation();
  return (
    <FormDialog
      title={t('stations-console.revoke.title', { name, agency })}
      action={t('stations-console.revoke.confirm')}
      request={useRequest()}
      danger
      onSubmit={() => ifOk(call('revokeStation', { id }), () => undefined)}
      onClose={onClose}
    >
      <p>{t('stations-console.revoke.effect')}</p>
    </FormDialog>
  );
}
