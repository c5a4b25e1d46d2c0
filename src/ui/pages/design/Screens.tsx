import type { ReactNode } from 'react';
import { t } from '../../../text/say';
import type { FieldScreen, MeasureName, MeasureScreen } from '../../../workbench/page/types';
import { descriptorOf, LISTED_FACTS, STATUSES } from '../../../workbench/page/vocabulary';
import { Select, TextField, type Choices } from '../../controls/Fields';
import {
  Figure,
  Line,
  measureChoices,
  PickSeveral,
  Remove,
  sectorChoices,
  unitOf,
  type Editing,
} from './sentence-controls';

type Screen = FieldScreen | MeasureScreen;

const TYPED_FIELDS = [...LISTED_FACTS.filter((fact) => descriptorOf(fact).kind === 'text'), 'ticker'] as const;
/** A new screen starts at a line that is usual for its measure. */
const USUAL: Partial<Record<MeasureName, Omit<MeasureScreen, 'measure'>>> = {
  average_market_cap: { atLeast: 5000e9 },
  float_market_cap: { atLeast: 2000e9 },
  trading_value: { atLeast: 10e9 },
  matched_value: { atLeast: 10e9 },
  matched_volume: { atLeast: 100_000 },
  turnover: { atLeast: 0.0005 },
  free_float: { atLeast: 0.1 },
  foreign_room: { atLeast: 0.1 },
  months_listed: { atLeast: 6 },
  dividend_yield: { atLeast: 0.02 },
  volatility: { atMost: 0.4 },
};

function screenOn(name: string): Screen {
  if (name === 'sector') return { field: name, notIn: ['Financials'] };
  if (name === 'status') return { field: name, notIn: ['controlled', 'restricted', 'suspended'] };
  const field = TYPED_FIELDS.find((candidate) => candidate === name);
  return field
    ? { field, notIn: [] }
    : { measure: name as MeasureName, ...(USUAL[name as MeasureName] ?? { atLeast: 0 }) };
}

interface Props<Kind> {
  screen: Kind;
  label: string;
  choices: Editing['choices'];
  onChange: (screen: Kind) => void;
}

/** The values to pick from, for a field that has a fixed list. */
function choicesOfField(field: FieldScreen['field']): Choices | undefined {
  if (field === 'sector') return sectorChoices();
  return field === 'status' ? STATUSES.map((status) => [status, t(`status.${status}`)]) : undefined;
}

function ByField({ screen, label, onChange }: Props<FieldScreen>): ReactNode {
  const { field } = screen;
  const side = screen.in ? 'in' : 'notIn';
  const values = screen.in ?? screen.notIn ?? [];
  const listed = choicesOfField(field);
  return (
    <>
      {t('design.whose', {
        what: field.startsWith('column:') ? field.slice('column:'.length) : t(`defined.field.${field as 'sector'}`),
      })}
      <Select
        label={t('design.test', { label })}
        value={side}
        choices={(['in', 'notIn'] as const).map((test) => [test, t(`design.${test}`)])}
        onChange={(now) => onChange({ field, [now]: values })}
      />
      {listed ? (
        <PickSeveral
          label={label}
          values={values}
          choices={listed}
          onChange={(now) => onChange({ field, [side]: now })}
        />
      ) : (
        <TextField
          label={t('design.withCommas')}
          size={18}
          value={values.join(', ')}
          onChange={(text) => onChange({ field, [side]: text.split(/\s*[,;]\s*/).filter(Boolean) })}
        />
      )}
    </>
  );
}

function ByMeasure({ screen, label, choices, onChange }: Props<MeasureScreen>): ReactNode {
  const { atLeast, atMost, ...rest } = screen;
  const side = atMost === undefined ? 'atLeast' : 'atMost';
  const value = atMost ?? atLeast;
  const unit = unitOf(choices, screen.measure);
  return (
    <>
      {t('design.whose', {
        what: measureChoices(choices).find(([measure]) => measure === screen.measure)?.[1] ?? screen.measure,
      })}
      <Select
        label={t('design.test', { label })}
        value={side}
        choices={(['atLeast', 'atMost'] as const).map((test) => [test, t(`design.${test}`)])}
        onChange={(now) => onChange({ ...rest, [now]: value })}
      />
      <Figure label={label} unit={unit} value={value} onChange={(now) => onChange({ ...rest, [side]: now })} />
      <span className="more">
        <Figure
          lead={t('design.forMembers')}
          optional
          label={`${label}: ${t('design.forMembers')}`}
          unit={unit}
          value={screen.members}
          onChange={(members) => onChange({ ...screen, members })}
        />
        <Figure
          lead={t('design.topUp')}
          optional
          label={`${label}: ${t('design.topUp')}`}
          unit="count"
          min={1}
          max={1000}
          value={screen.topUp}
          onChange={(topUp) => onChange({ ...screen, topUp })}
        />
      </span>
    </>
  );
}

export function Screens({ definition: { screens = [] }, choices, change, counts }: Editing): ReactNode {
  return (
    <>
      {screens.map((screen, position) => {
        const clause = `2.${position + 1}`;
        const label = t('design.screen', { clause });
        const props = { label, choices, onChange: (now: Screen) => change({ screens: screens.with(position, now) }) };
        return (
          <Line key={clause} clause={clause} counts={counts}>
            {'field' in screen ? <ByField screen={screen} {...props} /> : <ByMeasure screen={screen} {...props} />}
            <Remove what={label} onPress={() => change({ screens: screens.toSpliced(position, 1) })} />
          </Line>
        );
      })}
      <Line clause={screens.length > 0 ? '' : '2'} counts={counts}>
        <Select<string>
          label={t('design.addScreen')}
          value=""
          choices={[
            ['', t('design.addScreen')],
            ...(['sector', 'status', ...TYPED_FIELDS] as const).map(
              (field) => [field, t(`defined.field.${field}`)] as const,
            ),
            ...measureChoices(choices),
          ]}
          onChange={(name) => change({ screens: [...screens, screenOn(name)] })}
        />
      </Line>
    </>
  );
}
