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
import { itemAt, required } from '../../text/required';
import { widthOf, type Table } from './sheet';

/** A sheet of up to this many characters across is still legible upright. */
const UPRIGHT = 145;
const A4 = 9;
const SHEET = 'xl/worksheets/sheet{id}.xml';

/** One page of a sheet of workings, which would otherwise run to dozens. */
export const WORKINGS_PRINTED = 40;

const LONGEST_TITLE = 100;

/** The number of rows that are printed, if that is not all of them. */
const cutAt = ({ printed, rows }: Table): number | undefined =>
  printed !== undefined && printed < rows.length ? printed : undefined;

function pageSetup(table: Table, title: string): string[] {
  // In a header or footer, & starts a code.
  const plain = (text: string): string => text.replaceAll('&', '&&');
  const printed = cutAt(table);
  const part = printed === undefined ? '' : plain(t('pack.partPrinted', { printed, rows: table.rows.length }));
  const header = sanitizeTextContent(`&L${plain(title.slice(0, LONGEST_TITLE))}&R&A`);
  const footer = sanitizeTextContent(`&L${part}&R&P / &N`);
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
  const printed = cutAt(table);
  const last = printed === undefined ? data.length : header + printed;
  const corner = getCellAddress(last - 1, table.columns.length - 1).replace(/(\D+)(\d+)/, '$$$1$$$2');
  const named = (name: string, cells: string): string =>
    `<definedName name="_xlnm.${name}" localSheetId="${at}">${sanitizeTextContent(`'${sheet}'!${cells}`)}</definedName>`;
  return named('Print_Area', `$A$1:${corner}`) + (table.sections ? '' : named('Print_Titles', `$${header}:$${header}`));
}

/** Each sheet's print area, fitted to the width of A4, with its header row on every page (ECMA-376, 18.3.1). */
export function printing(tables: readonly Table[], sheets: readonly Sheet<Blob>[], title: string): Feature<Blob> {
  const names = tables.map((table, at) => printNames(table, itemAt(sheets, at), at)).join('');
  const order = required(getOrderOfSiblings(SHEET, 'worksheet'), 'the order of a sheet’s elements');
  return {
    files: {
      transform: {
        'xl/workbook.xml': {
          transform: (xml) => {
            const element = required(findElement(xml, 'definedNames'), 'the workbook’s list of names');
            return replaceElement(xml, element, `<definedNames>${names}</definedNames>`);
          },
        },
        [SHEET]: {
          transform: (content, _, { sheetIndex }) =>
            pageSetup(itemAt(tables, sheetIndex), title).reduce(
              (xml, element) => insertElementMarkupAccordingToOrderOfSiblings(xml, element, order, 'worksheet'),
              content,
            ),
        },
      },
    },
  };
}
