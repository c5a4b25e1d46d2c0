// @vitest-environment jsdom
import { screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { DayInput } from '../../src/ui/controls/DayInput';
import { show } from './render';

function dayField({ initial = '', ...props } = {}) {
  const onChange = vi.fn();
  function Holder() {
    const [day, setDay] = useState(initial);
    onChange.mockImplementation(setDay);
    return <DayInput label="From" value={day} onChange={onChange} {...props} />;
  }
  const { user } = show(<Holder />);
  const type = async (keys) => {
    await user.click(screen.getAllByRole('spinbutton')[0]);
    await user.keyboard(keys);
  };
  const erase = async () => {
    await user.click(screen.getAllByRole('spinbutton')[2]);
    await user.keyboard('{Backspace>12/}');
  };
  return { onChange, type, erase, user, leave: () => user.click(document.body) };
}

const shown = () =>
  screen
    .getAllByRole('spinbutton')
    .map((segment) => segment.textContent)
    .join('/');
const JULY = { min: '2026-07-01', max: '2026-07-31' };

test('the day comes first, and no year is passed on while it is half typed', async () => {
  const { onChange, type } = dayField();
  await type('08022026');
  expect(onChange.mock.calls).toEqual([['2026-02-08']]);
});

test.each([
  ['01072026', '2026-07-01'],
  ['31072026', '2026-07-31'],
])('%s is at the edge of the range, and is taken', async (keys, day) => {
  const { onChange, type } = dayField(JULY);
  await type(keys);
  expect(onChange.mock.calls).toEqual([[day]]);
});

test.each(['30062026', '01082026'])('%s is out of range, and the field says so', async (keys) => {
  const { onChange, type, leave } = dayField(JULY);
  await type(keys);
  await leave();
  expect(onChange).not.toHaveBeenCalled();
  expect(screen.queryByText('Give a day from 1 Jul 2026 to 31 Jul 2026.')).not.toBeNull();
});

test('a cleared field passes on a blank', async () => {
  const { onChange, erase } = dayField({ initial: '2026-07-15' });
  await erase();
  expect(onChange).toHaveBeenLastCalledWith('');
});

test('a required field that is cleared goes back to its day', async () => {
  const { onChange, erase, leave } = dayField({ initial: '2026-07-15', required: true, ...JULY, min: '2026-07-10' });
  await erase();
  await leave();
  expect(onChange).not.toHaveBeenCalled();
  expect(shown()).toBe('15/07/2026');
});

test('a day that does not exist shows as a blank field', () => {
  dayField({ initial: '2026-02-30' });
  expect(shown()).toBe('dd/mm/yyyy');
});

test('a day can be picked from the calendar', async () => {
  const { onChange, user } = dayField({ initial: '2026-07-15' });
  await user.click(screen.getByRole('button'));
  await user.click(screen.getByRole('button', { name: /20 July 2026/ }));
  expect(onChange.mock.calls).toEqual([['2026-07-20']]);
});
