import type { ReactElement, ReactNode } from 'react';

/** Style properties that mean the same in CSS and in React Native. */
export type Style = Readonly<Record<string, string | number | undefined>>;

/** How some text looks. */
export interface TextOptions {
  readonly color?: string;
  readonly size?: number;
  readonly isBold?: boolean;
  readonly isCode?: boolean;
  /** It keeps to one line, and is cut off at the end of that. */
  readonly isCut?: boolean;
}

/** What a control is and does. */
export interface ControlOptions {
  readonly role?: 'button' | 'tab' | 'switch';
  /** For a control that its text does not name. */
  readonly label?: string;
  /** Whether a tab is selected, or a switch on. */
  readonly isOn?: boolean;
  readonly style?: Style;
  onPress(): void;
}

/** All that the panel is drawn with. There is one for the DOM and one for React Native. */
export interface Kit {
  /** The least height of a control. */
  readonly controlHeight: number;
  /** Where the open panel stands, over the app. */
  readonly sheet: Style;
  /** Where the toggle stands. */
  readonly toggle: Style;
  /** A flex column, unless its style says otherwise. */
  box(style: Style, ...children: ReactNode[]): ReactElement;
  /** The same, with a role and a name. */
  group(role: 'region' | 'tablist', label: string, style: Style, ...children: ReactNode[]): ReactElement;
  /** Takes the space that is left. It starts at the top again when its key changes. */
  scroll(key: string, ...children: ReactNode[]): ReactElement;
  text(text: string, options?: TextOptions): ReactElement;
  control(options: ControlOptions, ...children: ReactNode[]): ReactElement;
  input(label: string, value: string, onChange: (value: string) => void, style: Style): ReactElement;
}
