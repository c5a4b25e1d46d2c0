// @vitest-environment jsdom
import { screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { speak } from '../../src/text/catalogue';
import { NumberInput } from '../../src/ui/controls/NumberInput';
import { show } from './render';

function capField(props) {
  const onChange = vi.fn();
  const element = (value) => (
    <NumberInput label="Cap" unit="ratio" min={0.01} max={0.5} value={value} onChange={onChange} {...props} />
  );
  const { user, rerender } = show(element(0.1));
  const field = screen.getByRole('textbox', { name: 'Cap' });
  const retype = async (keys) => {
    await user.clear(field);
    await user.keyboard(keys);
  };
  return { field, onChange, retype, user, give: (value) => rerender(element(value)) };
}

const fault = () => screen.queryByRole('alert')?.textContent;

test.each(['{Enter}', '{Tab}'])('a percentage is passed on as a ratio at %s, and not before', async (key) => {
  const { field, onChange, retype, user } = capField();
  expect(field.value).toBe('10');
  await retype('12.5');
  expect(onChange).not.toHaveBeenCalled();
  await user.keyboard(key);
  expect(onChange.mock.calls).toEqual([[0.125]]);
});

test.each([
  ['1', 0.01],
  ['50', 0.5],
])('%s is at the edge of the range, and is taken', async (text, value) => {
  const { onChange, retype } = capField();
  await retype(`${text}{Enter}`);
  expect(onChange.mock.calls).toEqual([[value]]);
});

test.each([
  ['0.99', 'Give a number from 1% to 50%.'],
  ['50.01', 'Give a number from 1% to 50%.'],
  ['12,5', 'Write the number like 1,234.5.'],
])('%s is refused once it is finished, and stays to be corrected', async (text, message) => {
  const { field, onChange, retype, user } = capField();
  await retype(text);
  expect(fault()).toBeUndefined();
  await user.keyboard('{Enter}');
  expect(fault()).toBe(message);
  expect(field.value).toBe(text);
  expect(field.getAttribute('aria-invalid')).toBe('true');
  expect(onChange).not.toHaveBeenCalled();
});

test('a count must be whole', async () => {
  const { retype } = capField({ unit: 'count', min: 1, max: 100, whole: true });
  await retype('2.5{Enter}');
  expect(fault()).toBe('Give a whole number from 1 to 100.');
});

test('in Vietnamese the decimal mark is a comma', async () => {
  await speak('vi');
  const { onChange, retype } = capField();
  await retype('12,5{Enter}');
  expect(onChange.mock.calls).toEqual([[0.125]]);
});

test('a blank field goes back to its value', async () => {
  const { field, onChange, retype } = capField();
  await retype('{Enter}');
  expect(field.value).toBe('10');
  expect(onChange).not.toHaveBeenCalled();
});

test('an optional field is cleared by a blank, but not by passing through it', async () => {
  const onClear = vi.fn();
  const { field, retype, user } = capField({ onClear });
  await user.click(field);
  await user.tab();
  expect(onClear).not.toHaveBeenCalled();
  await retype('{Enter}');
  expect(onClear).toHaveBeenCalledOnce();
});

test('a value from elsewhere, as after an undo, replaces a refused one', async () => {
  const { field, retype, give } = capField();
  await retype('99{Enter}');
  give(0.2);
  expect(field.value).toBe('20');
  expect(fault()).toBeUndefined();
});
