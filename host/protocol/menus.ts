/** A menu entry as the desktop's own menu bar needs it. The view keeps the actions, and is told which id was chosen. */
export interface MenuEntry {
  readonly id: string;
  /** Empty for a separator. */
  readonly label: string;
  readonly shortcut?: string;
  readonly checked?: boolean;
  readonly disabled?: boolean;
  readonly items?: readonly MenuEntry[];
}
