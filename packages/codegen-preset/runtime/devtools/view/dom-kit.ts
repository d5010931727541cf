import { createElement } from 'react';
import type { Kit, Style } from './kit.ts';
import { TEXT } from './theme.ts';

const SANS = 'Inter, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';
const CODE = 'ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace';

/** Styles are inline and start from nothing, so that the app's CSS and the panel's leave each other alone. */
function styled(style?: Style): object {
  return {
    all: 'unset',
    outline: 'revert',
    outlineOffset: -2,
    boxSizing: 'border-box',
    display: 'flex',
    flexDirection: 'column',
    flexShrink: 0,
    minWidth: 0,
    borderStyle: 'solid',
    borderWidth: 0,
    ...style,
  };
}

/** Draws the panel with the DOM's own elements. */
export function domKit(): Kit {
  const overApp = { position: 'fixed', zIndex: 2147483647, colorScheme: 'dark', direction: 'ltr' };
  return {
    controlHeight: 28,
    sheet: {
      ...overApp,
      right: 16,
      bottom: 16,
      width: 'min(560px, 100vw - 32px)',
      height: 'min(520px, 100vh - 32px)',
      borderRadius: 12,
      boxShadow: '0 16px 48px #10122859',
    },
    toggle: { ...overApp, right: 0, bottom: 120, width: 24 },
    box: (style, ...children) => createElement('div', { style: styled(style) }, ...children),
    group: (role, label, style, ...children) =>
      createElement('div', { role, 'aria-label': label, style: styled(style) }, ...children),
    scroll: (key, ...children) =>
      createElement(
        'div',
        {
          key,
          tabIndex: 0,
          style: styled({ flexGrow: 1, height: 0, overflowY: 'auto', overscrollBehavior: 'contain' }),
        },
        ...children,
      ),
    text: (text, { color = TEXT, size = 13, isBold, isCode, isCut } = {}) =>
      createElement(
        'span',
        {
          style: styled({
            display: 'block',
            flexShrink: 1,
            color,
            fontFamily: isCode ? CODE : SANS,
            fontSize: size,
            fontWeight: isBold ? 600 : 400,
            lineHeight: 1.45,
            overflow: 'hidden',
            overflowWrap: 'anywhere',
            textOverflow: 'ellipsis',
            whiteSpace: isCut ? 'nowrap' : 'pre-wrap',
          }),
        },
        text,
      ),
    control: ({ role, label, isOn, style, onPress }, ...children) =>
      createElement(
        'button',
        {
          type: 'button',
          role,
          'aria-label': label,
          [role === 'tab' ? 'aria-selected' : 'aria-checked']: isOn,
          style: styled({ cursor: 'pointer', ...style }),
          onClick: onPress,
        },
        ...children,
      ),
    input: (label, value, onChange, style) =>
      createElement('input', {
        'aria-label': label,
        placeholder: label,
        spellCheck: false,
        value,
        style: styled({ display: 'block', cursor: 'text', fontFamily: SANS, ...style }),
        onChange: ({ target }: { target: unknown }) => onChange((target as { value: string }).value),
      }),
  };
}
