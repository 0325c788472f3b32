import { Check, ChevronRight } from 'lucide-react';
import { ContextMenu as Context, DropdownMenu as Dropdown, Menubar } from 'radix-ui';
import { type ReactNode, useRef } from 'react';
import { type Command, type Menu, type MenuItem, shortcutText, visibleItems } from './menus';
import { attempt } from './toasts';

type Parts = typeof Dropdown | typeof Context | typeof Menubar;

function Label({ command: { label, checked, items, shortcut, keyHint } }: { command: Command }): ReactNode {
  const key = shortcut ?? keyHint;
  return (
    <>
      <span className="menu-mark">{checked && <Check aria-hidden />}</span>
      <span className="menu-label">{label}</span>
      {key && <kbd aria-hidden>{shortcutText(key)}</kbd>}
      {items && <ChevronRight aria-hidden />}
    </>
  );
}

interface ItemsProps {
  readonly parts: Parts;
  readonly items: readonly MenuItem[];
  readonly onChoose: (command: Command) => void;
}

function Items({ parts, items, onChoose }: ItemsProps): ReactNode {
  return visibleItems(items).map((item, key) => {
    if (item === '-') return <parts.Separator key={key} className="menu-separator" />;
    const common = { className: 'menu-item', disabled: item.disabled, children: <Label command={item} /> };
    if (item.items) {
      return (
        <parts.Sub key={key}>
          <parts.SubTrigger {...common} />
          <parts.Portal>
            <parts.SubContent className="menu" collisionPadding={8}>
              <Items parts={parts} items={item.items} onChoose={onChoose} />
            </parts.SubContent>
          </parts.Portal>
        </parts.Sub>
      );
    }
    if (item.checked === undefined) return <parts.Item key={key} {...common} onSelect={() => onChoose(item)} />;
    return <parts.CheckboxItem key={key} {...common} checked={item.checked} onSelect={() => onChoose(item)} />;
  });
}

/** A command runs once the menu has gone and the view has its focus back, so that a dialog returns the focus there. */
function Popup({ parts, items }: Omit<ItemsProps, 'onChoose'>): ReactNode {
  const chosen = useRef<Command>(undefined);
  function afterClosing(event: Event): void {
    const run = chosen.current?.run;
    chosen.current = undefined;
    if (!run) return;
    const home = document.querySelector<HTMLElement>('[data-home-focus]');
    if (home) event.preventDefault();
    home?.focus();
    setTimeout(() => attempt(run));
  }
  return (
    <parts.Portal>
      <parts.Content className="menu" align="start" collisionPadding={8} onCloseAutoFocus={afterClosing}>
        <Items parts={parts} items={items} onChoose={(command) => (chosen.current = command)} />
      </parts.Content>
    </parts.Portal>
  );
}

interface MenuProps {
  readonly items: readonly MenuItem[];
  /** One element, which opens the menu. */
  readonly children: ReactNode;
}

export function DropdownMenu({ items, children }: MenuProps): ReactNode {
  return (
    <Dropdown.Root modal={false}>
      <Dropdown.Trigger asChild>{children}</Dropdown.Trigger>
      <Popup parts={Dropdown} items={items} />
    </Dropdown.Root>
  );
}

export function ContextMenu({ items, children }: MenuProps): ReactNode {
  return (
    <Context.Root modal={false}>
      <Context.Trigger asChild>{children}</Context.Trigger>
      <Popup parts={Context} items={items} />
    </Context.Root>
  );
}

export function MenuBar({ menus }: { menus: readonly Menu[] }): ReactNode {
  return (
    <Menubar.Root className="menu-bar">
      {menus.map(({ label, items }) => (
        <Menubar.Menu key={label}>
          <Menubar.Trigger>{label}</Menubar.Trigger>
          <Popup parts={Menubar} items={items} />
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}
