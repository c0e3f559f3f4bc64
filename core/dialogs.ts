// The system's file dialogs, which only the desktop shell can give the page.

/** The desktop shell puts its `Dialogs` on the page under this global name. */
export const DIALOGS_NAME = 'efcdDialogs';

export interface PathWanted {
  readonly title: string;
  /** Where to start, as it was typed. */
  readonly path: string;
  /** A file whose name ends in this, such as `.efcd-backup`. Without it, a folder. */
  readonly extension?: string;
}

export interface Dialogs {
  /** Null if the dialog was cancelled. */
  choosePath(wanted: PathWanted): Promise<string | null>;
  /** Asks where to save. Gives a ticket that is good for one `save`, or null if the dialog was cancelled. */
  chooseDestination(file: { readonly name: string }): Promise<string | null>;
  /** If writing fails, it says so and asks for another place. False if the operator then gave up. */
  save(file: { readonly ticket: string; readonly bytes: Uint8Array }): Promise<boolean>;
}
