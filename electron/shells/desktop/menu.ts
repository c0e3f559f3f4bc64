/** Each role's name in host.json. Left to itself, Electron labels a role in English. */
const NAMES = {
  appMenu: 'app',
  hide: 'hide',
  hideOthers: 'hide-others',
  quit: 'quit',
  editMenu: 'edit',
  undo: 'undo',
  redo: 'redo',
  cut: 'cut',
  copy: 'copy',
  paste: 'paste',
  selectAll: 'select-all',
  viewMenu: 'view',
  reload: 'reload',
  toggleDevTools: 'developer-tools',
  resetZoom: 'actual-size',
  zoomIn: 'zoom-in',
  zoomOut: 'zoom-out',
  togglefullscreen: 'full-screen',
};

type Role = keyof typeof NAMES;

interface Item {
  role: Role;
  label: string;
  accelerator?: string;
  visible?: boolean;
  enabled?: boolean;
  submenu?: Item[];
}

type LabelOf = (code: string) => string;

const itemFor = (role: Role, labelOf: LabelOf): Item => ({
  role,
  label: labelOf(`host.menu.${NAMES[role]}`),
});

/** The part of Electron's `ContextMenuParams` that says what was right-clicked. */
interface Clicked {
  readonly isEditable: boolean;
  readonly editFlags: Readonly<Record<'canCut' | 'canCopy' | 'canPaste' | 'canSelectAll', boolean>>;
}

/** Electron has no menu of its own for a right click. Empty where there is nothing to edit or copy. */
export function contextMenuTemplate(labelOf: LabelOf, { isEditable, editFlags }: Clicked): Item[] {
  const item = (role: Role, enabled: boolean): Item => ({ ...itemFor(role, labelOf), enabled });
  const { canCut, canCopy, canPaste, canSelectAll } = editFlags;
  if (!isEditable) return canCopy ? [item('copy', true)] : [];
  return [
    item('cut', canCut),
    item('copy', canCopy),
    item('paste', canPaste),
    item('selectAll', canSelectAll),
  ];
}

/** The menu is there for its keyboard shortcuts. Only macOS shows it. */
export function menuTemplate(labelOf: LabelOf, hasDevTools: boolean): Item[] {
  const item = (role: Role): Item => itemFor(role, labelOf);
  const menu = (role: Role, roles: Role[], ...others: Item[]): Item => ({
    ...item(role),
    submenu: [...roles.map(item), ...others],
  });
  return [
    menu('appMenu', ['hide', 'hideOthers', 'quit']),
    menu('editMenu', ['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll']),
    menu(
      'viewMenu',
      ['reload', 'resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen'],
      // Electron's own shortcut needs Shift as well, which a browser's does not.
      { ...item('zoomIn'), accelerator: 'CommandOrControl+=', visible: false },
      ...(hasDevTools ? [item('toggleDevTools')] : []),
    ),
  ];
}
