// @vitest-environment jsdom
import { screen, within } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { note, Refusal } from '../../src/text/note';
import { EntryForm } from '../../src/ui/forms/EntryForm';
import { show } from './render';

const KINDS = [
  ['cash', 'Cash'],
  ['stock', 'Stock'],
];

const fields = ({ kind }) => [
  { name: 'ticker', label: 'Ticker', kind: 'ticker' },
  { name: 'kind', label: 'Kind', kind: { choices: KINDS } },
  kind !== 'stock' && { name: 'amount', label: 'Amount', kind: { unit: 'VND', min: 1e9, max: 100e9 } },
  { name: 'date', label: 'From', kind: 'date', optional: true },
  { name: 'source', label: 'Source', kind: 'text', optional: true },
];

function dividendForm(props) {
  const onAdd = vi.fn();
  const { user } = show(<EntryForm title="Dividend" action="Add" fields={fields} onAdd={onAdd} {...props} />);
  const fill = async (texts) => {
    for (const [label, text] of Object.entries(texts)) await user.type(screen.getByLabelText(new RegExp(label)), text);
  };
  const typeDay = async (keys) => {
    await user.click(screen.getAllByRole('spinbutton')[0]);
    await user.keyboard(keys);
  };
  return { onAdd, fill, typeDay, user, add: () => user.click(screen.getByRole('button', { name: 'Add' })) };
}

const SOUND = { Ticker: 'HPG', Amount: '2.5' };
const ticker = () => screen.getByLabelText('Ticker').value;
const faults = () =>
  within(screen.getByRole('alert'))
    .getAllByRole('listitem')
    .map((item) => item.textContent);

test('an entry has trimmed text, figures in their unit and the first choice, and no blank field', async () => {
  const { onAdd, fill, add } = dividendForm();
  await fill({ Ticker: ' HPG ', 'Amount \\(VND.bn\\)': '2.5', Source: ' ' });
  await add();
  expect(onAdd.mock.calls).toStrictEqual([[{ ticker: 'HPG', kind: 'cash', amount: 2_500_000_000 }]]);
});

test('every fault is listed at once, by its field, until the entry is taken', async () => {
  const { onAdd, fill, add, user } = dividendForm();
  await fill({ Amount: '101' });
  await add();
  expect(faults()).toEqual(['“Ticker” needs to be filled in.', 'Amount: Give a number from 1 to 100.']);
  expect(onAdd).not.toHaveBeenCalled();
  await user.clear(screen.getByLabelText(/Amount/));
  await fill(SOUND);
  await add();
  expect(onAdd).toHaveBeenCalledOnce();
  expect(screen.queryByRole('alert')).toBeNull();
});

test('a field that a choice has hidden is left out', async () => {
  const { onAdd, fill, add, user } = dividendForm();
  await fill(SOUND);
  await user.selectOptions(screen.getByLabelText('Kind'), 'Stock');
  await add();
  expect(onAdd.mock.calls).toStrictEqual([[{ ticker: 'HPG', kind: 'stock' }]]);
});

test('a whole day is taken, and the next entry starts without it', async () => {
  const { onAdd, fill, typeDay, add } = dividendForm();
  await fill(SOUND);
  await typeDay('03082026');
  await add();
  expect(onAdd.mock.lastCall[0].date).toBe('2026-08-03');
  expect(screen.getAllByRole('spinbutton').map((segment) => segment.textContent)).toEqual(['dd', 'mm', 'yyyy']);
});

test.each(['0308', '03081026'])('the unfinished day %s is refused, though the field is optional', async (keys) => {
  const { onAdd, fill, typeDay, add } = dividendForm();
  await fill(SOUND);
  await typeDay(keys);
  await add();
  expect(faults()).toEqual(['“From” needs to be filled in.']);
  expect(onAdd).not.toHaveBeenCalled();
});

test.each([
  [false, ''],
  [true, 'HPG'],
])('with keep %s, the field then holds “%s”', async (keep, text) => {
  const { fill, add } = dividendForm({ keep });
  await fill(SOUND);
  await add();
  expect(ticker()).toBe(text);
});

test('a refusal of the entry is shown, and what was typed stays', async () => {
  const { onAdd, fill, add } = dividendForm();
  onAdd.mockRejectedValue(new Refusal(note('refusal.noSuchStock', { ticker: 'HPG' })));
  await fill(SOUND);
  await add();
  expect(faults()).toEqual([expect.stringContaining('HPG')]);
  expect(ticker()).toBe('HPG');
});
