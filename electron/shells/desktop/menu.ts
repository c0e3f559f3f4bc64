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
  submenu?: Item[];
}

/** The menu is there for its keyboard shortcuts. Only macOS shows it. */
export function menuTemplate(labelOf: (code: string) => string, hasDevTools: boolean): Item[] {
  const item = (role: Role): Item => ({ role, label: labelOf(`host.menu.${NAMES[role]}`) });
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
