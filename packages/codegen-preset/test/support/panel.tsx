import './dom.ts';
import { act, fireEvent, render } from '@testing-library/react';
import { StrictMode } from 'react';
import { onTestFinished } from 'vitest';
import { settle } from './world.ts';

const aria = (props) => Object.fromEntries(Object.entries(props).filter(([name]) => /^(role$|aria-)/.test(name)));

/** Like React Native's, these refuse text that is not in a `Text`. The mobile app's tests use the real ones. */
function View({ children, onPress, ...props }) {
  if ([children].flat(9).some((child) => /string|number/.test(typeof child))) throw new Error('Text outside a Text.');
  return <div {...{ ...aria(props), onClick: onPress }}>{children}</div>;
}

const NATIVE = {
  Platform: { OS: 'ios' },
  View,
  ScrollView: View,
  Pressable: View,
  Text: ({ children }) => <span>{children}</span>,
  TextInput: ({ value, onChangeText, ...props }) => (
    <input {...aria(props)} value={value} onChange={({ target }) => onChangeText(target.value)} />
  ),
};

/** Renders the panel for a driver's client, opens it, and gives the means to use it as a person would. */
export async function openPanel(box, target, { client }, clock) {
  const { DevPanel } = await box.import(`${target}/devtools.ts`);
  const view = render(<DevPanel client={client} native={NATIVE} />, { wrapper: StrictMode });
  onTestFinished(() => view.unmount());
  const panel = {
    view,
    /** Does something in the app, and lets the panel catch up. */
    async after(step, seconds = 0.1) {
      let result;
      await act(async () => {
        result = await step?.();
        await clock.advance(seconds);
      });
      return result;
    },
    async press(name, role = 'button', at = 0) {
      // `getByRole` takes seconds on a hundred rows.
      const controls = view.container.querySelectorAll(`[role=${role}]${role === 'button' ? ', button' : ''}`);
      const nameOf = (control) => control.getAttribute('aria-label') ?? control.textContent;
      fireEvent.click([...controls].filter((control) => nameOf(control).match(name))[at]);
      await act(() => settle());
    },
    tab: (name) => panel.press(new RegExp(`^${name}`), 'tab'),
    flip: () => panel.press('Offline', 'switch'),
    search: (value) => fireEvent.change(view.getByRole('textbox'), { target: { value } }),
    /** Every piece of text on it, with a bar between them. */
    text: () => [...view.container.querySelectorAll('span')].map((span) => span.textContent).join('|'),
  };
  await panel.press('Graphloom development panel');
  return panel;
}
