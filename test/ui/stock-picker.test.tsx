// @vitest-environment jsdom
import { screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { StockPicker } from '../../src/ui/controls/StockPicker';
import { show } from './render';

const STOCKS = new Map([
  ['DGC', { name: 'Hóa chất Đức Giang' }],
  ['HAG', { name: 'Hoàng Anh Gia Lai' }],
  ['GIL', { name: 'Gilimex' }],
  ['VNM', {}],
]);

async function search(keys, stocks = STOCKS) {
  const onChoose = vi.fn();
  const { user } = show(<StockPicker label="Find a stock" stocks={stocks} onChoose={onChoose} />);
  const field = screen.getByRole('combobox');
  await user.type(field, keys);
  return { field, onChoose, user };
}

const offered = () => screen.getAllByRole('option').map((option) => option.querySelector('strong').textContent);

test('tickers that start with the text come before names that hold it, and each comes once', async () => {
  await search('gi');
  expect(offered()).toEqual(['GIL', 'DGC', 'HAG']);
});

test('a name is found without its accents', async () => {
  await search('duc giang');
  expect(offered()).toEqual(['DGC']);
});

test('twelve stocks are offered at most', async () => {
  await search('s', new Map(Array.from({ length: 13 }, (_, number) => [`S${number}`, {}])));
  expect(offered()).toHaveLength(12);
});

test('Enter takes the best match, and empties the field', async () => {
  const { field, onChoose } = await search('gi{Enter}');
  expect(onChoose.mock.calls).toEqual([['GIL']]);
  expect(field.value).toBe('');
});

test('the arrow keys pick another match', async () => {
  const { onChoose } = await search('gi{ArrowDown}{ArrowDown}{Enter}');
  expect(onChoose.mock.calls).toEqual([['DGC']]);
});

test('a click takes a stock, even one without a name', async () => {
  const { onChoose, user } = await search('vn');
  await user.click(screen.getByRole('option'));
  expect(onChoose.mock.calls).toEqual([['VNM']]);
});

test('with no match the list says so, and Enter takes nothing', async () => {
  const { onChoose, user } = await search('zzz');
  expect(screen.queryByText('Nothing matches “zzz”.')).not.toBeNull();
  await user.keyboard('{Enter}');
  expect(onChoose).not.toHaveBeenCalled();
});
