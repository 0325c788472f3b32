import type { TokenKind } from '../../core/language/editing/tokens';
import { editor } from './monaco';

export const THEME = 'mvp2200';

/** The same as a listing in the disk library. */
const TOKEN_COLOURS: Readonly<Record<TokenKind, string>> = {
  lineNumber: 'warning',
  keyword: 'accent',
  variable: 'text',
  number: 'number',
  literal: 'good',
  image: 'good',
  remark: 'text-faint',
  colon: 'text',
  punctuation: 'text-muted',
  unparsed: 'text-muted',
};

const COLOURS = {
  focusBorder: 'accent',
  foreground: 'text',
  'editor.background': 'well',
  'editor.foreground': 'text',
  'editor.lineHighlightBackground': 'surface',
  'editor.selectionBackground': 'selection',
  'editor.inactiveSelectionBackground': 'selection',
  'editor.wordHighlightBackground': 'raised',
  'editor.wordHighlightStrongBackground': 'hover',
  'editorBracketMatch.background': 'raised',
  'editorBracketMatch.border': 'line-strong',
  'editorCursor.foreground': 'accent',
  'editorError.foreground': 'danger',
  'editorWarning.foreground': 'warning',
  'editorOverviewRuler.errorForeground': 'danger',
  'editorOverviewRuler.warningForeground': 'warning',
  'editorWidget.background': 'panel',
  'editorWidget.border': 'hover',
  'editorSuggestWidget.selectedBackground': 'selection',
  'editorSuggestWidget.highlightForeground': 'accent',
  'editorSuggestWidget.focusHighlightForeground': 'accent',
  'input.background': 'well',
  'list.hoverBackground': 'raised',
  'textCodeBlock.background': 'raised',
};

/** Monaco cannot use CSS variables, so it is handed their values. */
export function defineTheme(): void {
  const style = getComputedStyle(document.documentElement);
  const colour = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  editor.defineTheme(THEME, {
    base: 'vs-dark',
    inherit: false,
    rules: [
      { token: '', foreground: colour('text') },
      ...Object.entries(TOKEN_COLOURS).map(([token, name]) => ({ token, foreground: colour(name) })),
    ],
    colors: Object.fromEntries(Object.entries(COLOURS).map(([key, name]) => [key, colour(name)])),
  });
}
