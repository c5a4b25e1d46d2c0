import { cleanup, render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { I18nProvider } from 'react-aria-components';
import { afterEach } from 'vitest';
import { speak } from '../../src/text/catalogue';

afterEach(async () => {
  cleanup();
  await speak('en');
});

// jsdom has no `CSS`, which React Aria uses to find an option by its key.
globalThis.CSS ??= { escape: (text) => text };

const wrapper = ({ children }) => <I18nProvider locale="en-GB">{children}</I18nProvider>;

/** Draws a component as the app would, with a user to act on it. */
export const show = (element) => ({ user: userEvent.setup(), ...render(element, { wrapper }) });
