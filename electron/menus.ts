import { Menu, type MenuItemConstructorOptions } from 'electron';
import type { MenuEntry } from '../host/protocol/menus';

const IS_MAC = process.platform === 'darwin';

/** On a Mac, the clipboard keys work in a text field only if the menu bar has these. */
const MAC_EDITING = { Cut: 'cut', Copy: 'copy', Paste: 'paste', 'Select All': 'selectAll' } as const;

function toItem(entry: MenuEntry, choose: (id: string) => void): MenuItemConstructorOptions {
  const { id, shortcut, checked, disabled, items } = entry;
  if (!entry.label) return { type: 'separator' };
  // A lone & would mark a mnemonic, and Alt with a letter may be a key of the Wang's.
  const common = { label: entry.label.replaceAll('&', '&&'), enabled: !disabled };
  if (items) return { ...common, submenu: items.map((item) => toItem(item, choose)) };
  return {
    ...common,
    type: checked === undefined ? 'normal' : 'checkbox',
    checked,
    // The page takes the key itself, as it does in a browser.
    accelerator: shortcut?.replace('Mod', 'CmdOrCtrl'),
    registerAccelerator: false,
    click: (item) => {
      // The view says what is checked.
      item.checked = checked ?? false;
      choose(id);
    },
  };
}

function forMac(bar: MenuItemConstructorOptions[]): MenuItemConstructorOptions[] {
  const [file, ...others] = bar.filter(({ label }) => label !== 'Edit');
  const own = (bar.find(({ label }) => label === 'Edit')?.submenu ?? []) as MenuItemConstructorOptions[];
  const roles = Object.entries(MAC_EDITING).map(([label, role]) => ({ label, role }));
  const missing = roles.filter((role) => !own.some(({ label }) => label === role.label));
  return [
    { role: 'appMenu' },
    file,
    { label: 'Edit', submenu: [...own, { type: 'separator' }, ...missing] },
    ...others,
  ];
}

export function buildMenu(menus: readonly MenuEntry[], choose: (id: string) => void): Menu {
  const bar = menus.map((menu) => toItem(menu, choose));
  return Menu.buildFromTemplate(IS_MAC ? forMac(bar) : bar);
}
