import { randomUUID } from 'node:crypto';
import { access, constants } from 'node:fs/promises';
import { basename, dirname, isAbsolute } from 'node:path';
import { z } from 'zod';
import type { Dialogs, PathWanted } from '../../../core/dialogs.ts';
import { problem } from '../../../core/result.ts';
import { writeAtomically } from '../../../services/disk/files.ts';
import { isAppFrame } from './app-scheme.ts';
import { dialogChannelOf } from './channels.ts';
import { label, warn } from './messages.ts';

const text = z.string().max(1000);

async function choosePath(
  dialog: Electron.Dialog,
  window: Electron.BrowserWindow,
  { title, path, extension }: PathWanted,
): Promise<string | null> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title,
    ...(isAbsolute(path) && { defaultPath: path }),
    ...(extension && { filters: [{ name: `*${extension}`, extensions: [extension.slice(1)] }] }),
    properties: extension ? ['openFile', 'dontAddToRecent'] : ['openDirectory', 'createDirectory'],
  });
  return filePaths[0] ?? null;
}

/** Asks until `attempt` succeeds with the place that was chosen, or the dialog is cancelled. */
async function askUntil(
  dialog: Electron.Dialog,
  window: Electron.BrowserWindow,
  name: string,
  attempt: (path: string) => Promise<void>,
  chosen?: string,
): Promise<string | undefined> {
  for (let path = chosen; !window.isDestroyed(); path = undefined) {
    if (!path) {
      const options = { title: label('host.save-as'), defaultPath: name };
      const answer = await dialog.showSaveDialog(window, {
        ...options,
        properties: ['showOverwriteConfirmation', 'dontAddToRecent'],
      });
      if (answer.canceled) break;
      path = answer.filePath;
    }
    try {
      await attempt(path);
      return path;
    } catch {
      await warn(dialog, window, problem('host.not-saved', { name: basename(path) }));
    }
  }
  return undefined;
}

/** The page never names a path to write to: it can save only where the operator has just chosen. */
export function answerDialogs(
  ipcMain: Electron.IpcMain,
  dialog: Electron.Dialog,
  window: Electron.BrowserWindow,
): void {
  const destinations = new Map<string, string>();

  function answer<Name extends keyof Dialogs>(
    name: Name,
    schema: z.ZodType<Parameters<Dialogs[Name]>[0]>,
    work: (request: Parameters<Dialogs[Name]>[0]) => Promise<Awaited<ReturnType<Dialogs[Name]>>>,
  ): void {
    ipcMain.handle(dialogChannelOf(name), async ({ senderFrame }, request) => {
      if (!isAppFrame(senderFrame)) throw new Error('Only the page may open a dialog.');
      return work(schema.parse(request));
    });
  }

  answer('choosePath', z.object({ title: text, path: text, extension: text.optional() }), (wanted) =>
    choosePath(dialog, window, wanted),
  );
  answer('chooseDestination', z.object({ name: text }), async ({ name }) => {
    const path = await askUntil(dialog, window, basename(name), (file) =>
      access(dirname(file), constants.W_OK),
    );
    if (!path) return null;
    const ticket = randomUUID();
    destinations.set(ticket, path);
    return ticket;
  });
  answer('save', z.object({ ticket: text, bytes: z.instanceof(Uint8Array) }), async ({ ticket, bytes }) => {
    const path = destinations.get(ticket);
    if (!path) return false;
    destinations.delete(ticket);
    return (
      (await askUntil(dialog, window, basename(path), (file) => writeAtomically(file, bytes), path)) !==
      undefined
    );
  });
}
