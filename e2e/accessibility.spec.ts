import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { settled } from './page';

const each = (start, ends) => ends.split(' ').map((end) => start + end);
const PAGES = [
  'data?',
  ...each('review?step=', 'status matched-value buffer rounding capping'),
  ...each('review?tab=', 'result decisions trades announcement calendar'),
  'review?view=report',
  ...each('design?view=', ' factsheet'),
  ...each('outlook?view=', ' note'),
  ...each('history?tab=', 'performance divisor intraday'),
  ...each('what-if?set=vn30.sectorCap:0.3&tab=', 'rules facts market compare sweep'),
  ...each('learn?lesson=', ' medians float rulebooks glossary review capping&view=answers'),
];

// A language changes names and a theme changes colours, so two runs see each of the four.
for (const [lang, colorScheme] of [
  ['en', 'light'],
  ['vi', 'dark'],
] as const) {
  test(`no page has a serious finding in ${lang}, ${colorScheme}`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const found = [];
    for (const address of PAGES) {
      await page.goto(`#/${address}&lang=${lang}`);
      await settled(page);
      const { violations } = await new AxeBuilder({ page })
        .setLegacyMode()
        .options({ resultTypes: ['violations'] })
        .analyze();
      found.push(
        ...violations
          .filter(({ impact }) => impact === 'serious' || impact === 'critical')
          .map(({ id, nodes }) => `${address}: ${id} ${nodes[0].html}`),
      );
    }
    expect(found).toEqual([]);
  });
}
