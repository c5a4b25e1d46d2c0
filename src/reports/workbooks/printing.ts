import type { Feature, Sheet } from 'write-excel-file/universal';
import {
  findElement,
  getCellAddress,
  getOrderOfSiblings,
  insertElementMarkupAccordingToOrderOfSiblings,
  replaceElement,
  sanitizeTextContent,
} from 'write-excel-file/utility';
import { t } from '../../text/say';
import { widthOf, type Table } from './sheet';

/** A sheet of up to this many characters across is still legible upright. */
const UPRIGHT = 145;
const A4 = 9;
const SHEET = 'xl/worksheets/sheet{id}.xml';

/** One page of a sheet of workings, which would otherwise run to dozens. */
export const WORKINGS_PRINTED = 40;

const isCut = ({ printed, rows }: Table): boolean => printed !== undefined && printed < rows.length;

function pageSetup(table: Table, title: string): string[] {
  // In a header or footer, & starts a code.
  const plain = (text: string): string => text.replaceAll('&', '&&');
  const part = isCut(table) ? plain(t('pack.partPrinted', { printed: table.printed!, rows: table.rows.length })) : '';
  const [header, footer] = [`&L${plain(title.slice(0, 100))}&R&A`, `&L${part}&R&P / &N`].map(sanitizeTextContent);
  const orientation = widthOf(table) > UPRIGHT ? 'landscape' : 'portrait';
  return [
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    '<pageMargins left="0.5" right="0.5" top="0.75" bottom="0.75" header="0.35" footer="0.35"/>',
    `<pageSetup paperSize="${A4}" orientation="${orientation}" fitToWidth="1" fitToHeight="0"/>`,
    `<headerFooter><oddHeader>${header}</oddHeader><oddFooter>${footer}</oddFooter></headerFooter>`,
  ];
}

function printNames(table: Table, { sheet, data }: Sheet<Blob>, at: number): string {
  const header = (table.intro?.length ?? 0) + 1;
  const last = isCut(table) ? header + table.printed! : data.length;
  const corner = getCellAddress(last - 1, table.columns.length - 1).replace(/(\D+)(\d+)/, '$$$1$$$2');
  const named = (name: string, cells: string): string =>
    `<definedName name="_xlnm.${name}" localSheetId="${at}">${sanitizeTextContent(`'${sheet}'!${cells}`)}</definedName>`;
  return named('Print_Area', `$A$1:${corner}`) + (table.sections ? '' : named('Print_Titles', `$${header}:$${header}`));
}

/** Each sheet's print area, fitted to the width of A4, with its header row on every page (ECMA-376, 18.3.1). */
export function printing(tables: readonly Table[], sheets: readonly Sheet<Blob>[], title: string): Feature<Blob> {
  const names = tables.map((table, at) => printNames(table, sheets[at]!, at)).join('');
  const order = getOrderOfSiblings(SHEET, 'worksheet')!;
  return {
    files: {
      transform: {
        'xl/workbook.xml': {
          transform: (xml) =>
            replaceElement(xml, findElement(xml, 'definedNames')!, `<definedNames>${names}</definedNames>`),
        },
        [SHEET]: {
          transform: (content, _, { sheetIndex }) =>
            pageSetup(tables[sheetIndex]!, title).reduce(
              (xml, element) => insertElementMarkupAccordingToOrderOfSiblings(xml, element, order, 'worksheet'),
              content,
            ),
        },
      },
    },
  };
}
