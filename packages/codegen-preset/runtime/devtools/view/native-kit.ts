import { createElement, type JSXElementConstructor, type ReactElement, type ReactNode } from 'react';
import type { Kit } from './kit.ts';
import { MUTED, TEXT } from './theme.ts';

/** These exports of `react-native`. The app passes them, so that a project without that package still compiles. */
export interface NativeParts {
  readonly Platform: { readonly OS: string };
  readonly Pressable: JSXElementConstructor<never>;
  readonly ScrollView: JSXElementConstructor<never>;
  readonly Text: JSXElementConstructor<never>;
  readonly TextInput: JSXElementConstructor<never>;
  readonly View: JSXElementConstructor<never>;
}

function element(type: JSXElementConstructor<never>, props: object, ...children: ReactNode[]): ReactElement {
  return createElement(type as JSXElementConstructor<object>, props, ...children);
}

/** Draws the panel with React Native's components. */
export function nativeKit({ Platform, Pressable, ScrollView, Text, TextInput, View }: NativeParts): Kit {
  const code = Platform.OS === 'ios' ? 'Menlo' : 'monospace';
  const overApp = { position: 'absolute', zIndex: 9999 };
  return {
    controlHeight: 36,
    sheet: {
      ...overApp,
      left: 0,
      right: 0,
      bottom: 0,
      height: '66%',
      borderTopLeftRadius: 16,
      borderTopRightRadius: 16,
    },
    // It is no wider than the margin that most screens leave.
    toggle: { ...overApp, right: 0, bottom: 120, width: 16 },
    box: (style, ...children) => element(View, { style }, ...children),
    group: (role, label, style, ...children) => element(View, { role, 'aria-label': label, style }, ...children),
    scroll: (key, ...children) =>
      element(
        ScrollView,
        // The last row has to get clear of the system's bar.
        { key, style: { flex: 1 }, contentContainerStyle: { paddingBottom: 48 }, keyboardShouldPersistTaps: 'handled' },
        ...children,
      ),
    text: (text, { color = TEXT, size = 13, isBold, isCode, isCut } = {}) =>
      element(
        Text,
        {
          numberOfLines: isCut ? 1 : undefined,
          style: {
            flexShrink: 1,
            color,
            fontFamily: isCode ? code : undefined,
            fontSize: size,
            fontWeight: isBold ? '600' : '400',
            lineHeight: Math.round(size * 1.45),
          },
        },
        text,
      ),
    control: ({ role = 'button', label, isOn, style, onPress }, ...children) =>
      element(
        Pressable,
        {
          role,
          'aria-label': label,
          [role === 'tab' ? 'aria-selected' : 'aria-checked']: isOn,
          hitSlop: { left: 8, right: 8 },
          style,
          onPress,
        },
        ...children,
      ),
    input: (label, value, onChangeText, style) =>
      element(TextInput, {
        'aria-label': label,
        placeholder: label,
        placeholderTextColor: MUTED,
        autoCapitalize: 'none',
        autoCorrect: false,
        value,
        style: { paddingTop: 0, paddingBottom: 0, ...style },
        onChangeText,
      }),
  };
}
