import { operation } from './operation.ts';

export interface FolderRequest {
  /** As it was typed. The nearest folder that exists is listed, or else the home folder. */
  readonly path: string;
  /** Files are listed only if their names end in this. */
  readonly extension?: string;
}

export interface FolderEntry {
  readonly name: string;
  readonly path: string;
  readonly isFile: boolean;
}

export interface FolderListing {
  readonly path: string;
  /** Unset at the top of a drive. */
  readonly parent?: string;
  /** Folders, then files. At the top of a Windows drive, the other drives come first. */
  readonly entries: readonly FolderEntry[];
  /** There were too many to list them all. */
  readonly isCut: boolean;
}

/** For choosing a path in a browser, which never tells a page where a folder is. */
export const FOLDER_OPERATIONS = {
  listFolder: operation<FolderRequest, FolderListing>(),
  /** Only before set-up, when there is nobody to sign in. */
  listFolderForRestore: operation<FolderRequest, FolderListing>(),
};
