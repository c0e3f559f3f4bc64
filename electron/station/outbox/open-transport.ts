import { problem, type Problem, type Result } from '../../../core/result.ts';
import type { Editions } from '../../../core/rules/profile.ts';
import type { Mode } from '../../../core/station/modes.ts';
import { KINDS_BY_MODE } from '../../../core/station/transport/settings.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';
import { partnersIn } from '../../../services/partners/store.ts';
import { simulatedTransport } from '../../../services/rtid/transport.ts';
import { folderTransport } from '../../../services/transport/folder.ts';
import { mailTransport } from '../../../services/transport/mail/mail-transport.ts';
import { stopOnRefusal } from '../../../services/transport/mail/sign-in-stop.ts';
import { readConfiguration, type Configuration } from '../../../services/transport/stored-settings.ts';
import type { Transport } from '../../../services/transport/transport.ts';
import { stopsIn } from './stop-store.ts';

export type OpenTransport = (
  mode: Mode,
  vault: SealedFolder,
  editions: () => Editions,
) => Promise<Transport | undefined>;

/** Settings that cannot be read must show as a fault, and not pass for export by hand. */
function brokenTransport(why: Problem): Transport {
  return {
    kind: 'folder',
    isShared: false,
    send: () => Promise.resolve({ kind: 'not-sent', problem: why }),
    collect: () => Promise.resolve({ ok: false, error: why }),
  };
}

/** The folder and the simulator lead only to the RCMP, or to what stands for it. */
function rcmpOnly(transport: Transport): Transport {
  return {
    ...transport,
    send: (packet, onCommit) =>
      packet.partnerId === undefined
        ? transport.send(packet, onCommit)
        : Promise.resolve({ kind: 'refused', problem: problem('partners.send.needs-mail') }),
  };
}

function build(
  mode: Mode,
  vault: SealedFolder,
  stored: Result<Configuration>,
  editions: () => Editions,
): Transport | undefined {
  if (!stored.ok) return brokenTransport(stored.error);
  const { settings } = stored.value;
  if (settings.kind === 'none' || !KINDS_BY_MODE[mode].includes(settings.kind)) return undefined;
  if (settings.kind === 'simulator') return rcmpOnly(simulatedTransport(vault, editions));
  if (settings.kind === 'folder') return rcmpOnly(folderTransport(settings));
  const mail = mailTransport(stored.value, () => partnersIn(vault).read());
  return stopOnRefusal(mail, stored.value, stopsIn(vault, stored.value));
}

/** Reads one file, and connects to nothing. */
export function transportOpener(): OpenTransport {
  // A transport remembers what it has passed over, so it is kept until its settings change.
  const opened = new WeakMap<SealedFolder, { readonly key: string; readonly transport?: Transport }>();
  return async (mode, vault, editions) => {
    if (mode === 'training') return rcmpOnly(simulatedTransport(vault, editions));
    const stored = await readConfiguration(vault);
    const key = JSON.stringify([mode, stored]);
    if (opened.get(vault)?.key !== key)
      opened.set(vault, { key, transport: build(mode, vault, stored, editions) });
    return opened.get(vault)?.transport;
  };
}

/** The 1.007 that replaces the station's own, if this mode has one. */
export async function destinationFor(mode: Mode, vault: SealedFolder): Promise<string | undefined> {
  if (mode !== 'test') return undefined;
  const stored = await readConfiguration(vault);
  return (stored.ok && stored.value.settings.destination.trim().toUpperCase()) || undefined;
}
