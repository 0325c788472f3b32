import { CircleAlert, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import { ToggleGroup, Tooltip } from 'radix-ui';
import type { ComponentProps, ReactNode } from 'react';

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

interface ButtonProps extends ComponentProps<'button'> {
  readonly icon?: LucideIcon;
  readonly kind?: 'plain' | 'primary' | 'danger' | 'quiet';
}

export function Button({ icon: Icon, kind = 'plain', className, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className={classes('button', kind, className)} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

export function Tip({ text, children }: { text: ReactNode; children: ReactNode }): ReactNode {
  return (
    <Tooltip.Root>
      <Tooltip.Trigger asChild>{children}</Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="tip" sideOffset={6} collisionPadding={8}>
          {text}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}

/** The label is its tooltip and its accessible name. `aria-pressed` makes it a switch. */
export function IconButton({
  label,
  className,
  ...rest
}: ButtonProps & { icon: LucideIcon; label: string }): ReactNode {
  return (
    <Tip text={label}>
      <Button kind="quiet" className={classes('icon', className)} aria-label={label} {...rest} />
    </Tip>
  );
}

export function Toolbar({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="toolbar" role="toolbar" aria-label={label}>
      {children}
    </div>
  );
}

export function StatusBar({ children }: { children: ReactNode }): ReactNode {
  return <footer className="status-bar">{children}</footer>;
}

/** In a toolbar or status bar, pushes what follows to the far end. */
export function Spacer(): ReactNode {
  return <span className="spacer" />;
}

export function Divider(): ReactNode {
  return <span className="divider" role="separator" aria-orientation="vertical" />;
}

/** Labels the plain `input`, `select` or `textarea` inside it; the theme styles those. */
export function Field({ label, hint, children }: { label: string; hint?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="field">
      <label>
        <span>{label}</span>
        {children}
      </label>
      {hint && <small>{hint}</small>}
    </div>
  );
}

interface CheckboxProps {
  readonly label: string;
  readonly checked: boolean;
  readonly disabled?: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Checkbox({ label, onChange, ...rest }: CheckboxProps): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" onChange={(event) => onChange(event.target.checked)} {...rest} />
      {label}
    </label>
  );
}

interface SegmentedProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  /** Each value's text. */
  readonly options: Readonly<Record<Value, ReactNode>>;
  readonly onChange: (value: Value) => void;
}

/** One of a few choices, side by side. */
export function Segmented<Value extends string>({ label, value, options, onChange }: SegmentedProps<Value>): ReactNode {
  return (
    <ToggleGroup.Root
      type="single"
      className="segmented"
      aria-label={label}
      value={value}
      onValueChange={(chosen) => chosen && onChange(chosen as Value)}
    >
      {(Object.keys(options) as Value[]).map((option) => (
        <ToggleGroup.Item key={option} value={option}>
          {options[option]}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}

const BANNER_ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

interface BannerProps {
  readonly kind: keyof typeof BANNER_ICONS;
  readonly children: ReactNode;
  readonly actions?: ReactNode;
}

/** A message that stays for as long as it is true. */
export function Banner({ kind, children, actions }: BannerProps): ReactNode {
  const Icon = BANNER_ICONS[kind];
  return (
    <div className={`banner ${kind}`} role={kind === 'info' ? 'status' : 'alert'}>
      <Icon aria-hidden />
      <div>{children}</div>
      {actions}
    </div>
  );
}

interface EmptyStateProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children }: EmptyStateProps): ReactNode {
  return (
    <div className="empty-state">
      <Icon aria-hidden />
      <h2>{title}</h2>
      {children}
    </div>
  );
}
