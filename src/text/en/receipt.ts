/** What became of a sheet’s columns and rows. */
export const receipt = {
  'input.checksum': '{file} is damaged: the checksum of {entry} does not match its contents. Get the file again.',
  'input.brokenJson':
    '{file}, line {line}: this is not valid JSON. Look for a missing or extra comma, bracket or quotation mark.',
  'input.parquetCodec':
    '{file} is compressed with {codec}, which cannot be read. Save it with Snappy, gzip or Zstandard.',
  'input.noJsonTable': '{file} is JSON, but holds no table of records or columns.',
  'input.unsavedFormula':
    '{file}, row {row}, column {column}: the formula has no saved value. Open the workbook in Excel and save it again.',
  'input.hiddenSkipped': '{file} is a hidden sheet, and is left out, since a visible one gives the same table.',
  'input.hiddenRead': '{file} is a hidden sheet, and is read.',
  'input.totalAsMatched':
    '{file}: {column} is a total, and is read as order-matched trading. Any put-through trades in it make liquidity too high.',
  'input.totalLessPutThrough': '{file}: {column} is a total, so put-through trades are taken off it.',
  'input.countAfterAsOf':
    'The share counts or holdings of {tickers} have no date, so they are those of {last:date}. They include events after {day:date}, which are now hidden, and are used before those events all the same. Give them a date.',
  'input.unadjusted':
    'The adjusted closes of {count:#stock|stocks} are put back to traded ones, so that each split, bonus or rights issue counts once: {tickers}.',
  'input.ratesAmongStocks': '{file}: {codes} stands among stocks without a volume, and is read as an exchange rate.',
  'input.mixedRatios':
    '{file}, column {column}: {count:#float is|floats are} read as under 1%. The column may mix fractions with percentages: write each with a % sign.',
  'input.listNamed': '{file} is read as the basket of {index} from {date}.',
  'input.whichList': '--basket is not used: no file, or more than one, could be its list ({files}).',

  'cell.error': 'is a spreadsheet’s error, not a value',

  'question.column': '{file}: the columns {columns} could each be {field}, and their figures differ.',
  'question.ratioMark': '{file}, row {row}: the separator in the ratio of “{cell}” could mark thousands or decimals.',
  'question.ratioUnit':
    '{file}, column {column}: a ratio of 1 could be 1% or 100%, and no other cell settles it. Write it as 100% or 1:1.',

  'rows.incompleteEvents':
    '{file}: {count:#event lacks|events lack} a date, ratio, amount or price, and cannot be applied: {examples}.',
  'rows.disagreeing':
    '{file}: in {count:#event|events}, the figures and the words disagree: {examples}. The words give the ratio and the issue price, and the column the dividend.',
  'rows.turnedRatios':
    '{file}: the ratio of {count:#split|splits} is turned round, to agree with the event’s name: {examples}.',
  'rows.twoEvents':
    '{file}: {count:#row tells|rows tell} of both cash and shares, and only the shares are read: {examples}. Give the cash a row of its own.',
  'rows.severalFigures':
    '{file}: the words of {count:#event|events} give several figures, and only the first is read: {examples}. Give each a row of its own.',
  'rows.leavers': '{file}: {count:#stock is|stocks are} marked as leaving, and left out of the basket: {examples}.',
  'rows.moves': '{file}: {count:#delisting is|delistings are} left out as a move to another exchange: {examples}.',
  'rows.unlisted': '{file}: {count:#row is|rows are} left out as on no exchange: {examples}.',
  'rows.noStatus':
    '{file}: {count:#row says|rows say} that there is no status, and cannot be used: {examples}. A status only ends on its own row’s last day.',
  'rows.typedByName':
    '{file}: {count:#holder has|holders have} no known type, so it is guessed from the name: {examples}. The free float depends on it.',
  'rows.mappedSectors':
    '{file}: the sector in {count:#row|rows} is mapped from an ICB or other name, and may differ from the exchange’s own: {examples}.',

  'left-out.blank': 'blank',
  'left-out.headers': 'repeated headers',
  'left-out.padding': 'without figures',
  'left-out.asides': 'headings, totals or footers',
  'left-out.zeroCloses': 'with a close of 0',
  'left-out.blankCloses': 'without a close',
  'left-out.noActions': 'no corporate action',
  'left-out.unknownEvents': 'of no known type',
  'left-out.incompleteEvents': 'incomplete events',
  'left-out.moves': 'moves to another exchange',
  'left-out.leavers': 'leaving the basket',
  'left-out.indices': 'indices',
  'left-out.unlisted': 'on no exchange',
  'left-out.noStatus': 'no status',

  'receipt.asBasket': 'To read it as a basket too:',
  'receipt.title': 'Receipt',
  'receipt.rows': '{count:#row|rows}',
  'receipt.columns': '{count:#column|columns}',
  'receipt.read': 'read',
  'receipt.header': 'header and titles',
  'receipt.bad': 'bad',
  'receipt.leftOut': 'left out: {reason}',
  'receipt.use.used': 'used',
  'receipt.use.notNeeded': 'not needed',
  'receipt.use.notUnderstood': 'not understood',
  'receipt.unknown':
    '{file}: {count:#column is|columns are} not understood ({columns}), and the sheet gives no {lacking}.',
  'receipt.likeliest': '{what} “{column}” may be {field}.',
  'receipt.wideUnknown':
    '{file}: these columns are not understood as a ticker’s or a date’s, and are not read: {columns}.',
  'receipt.figuresAbove':
    '{file}: above the header in row {row}, {count:#row with figures is|rows with figures are} not read.',
  'receipt.transferRate': '{file}: of the bank’s rates, the transfer buying rate is read ({column}).',
  'receipt.by.words': '{file}: “{column}” is read as {field}, going by its words.',
  'receipt.by.steps':
    '{file}: “{column}” is read as {field}, since its prices lie on the exchange’s price steps and the other column’s do not.',
  'receipt.by.smaller':
    '{file}: “{column}” is read as the order-matched {field}, since it is never more than the other column.',
  'receipt.by.product': '{file}: “{column}” is read as {field}, since value then equals close × volume.',
} as const;
