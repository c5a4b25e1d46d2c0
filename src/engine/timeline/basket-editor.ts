import { required, sumOf } from '../../market/basics/collections';
import { later, type Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import type { EventRow } from '../../market/schema/tables';
import type { Security } from '../../market/securities/security';
import { note } from '../../text/note';
import {
  classifyByFacts,
  closeOf,
  copyOf,
  holdingIn,
  isCounted,
  type Basket,
  type Baskets,
  type Holding,
  type Holdings,
} from '../basket';
import type { ReviewContext, ReviewDates } from '../review-rules';
import { definitionOf, type IndexDefinition, type RunContext } from '../rulebook';
import type { BasketEditor, Cause, Upkeep } from '../upkeep-rules';
import { reweigh } from '../weighting/weigh';
import { reserveOn } from './reserves';
import { overnight } from './schedule';
import type { Change, Family, Move } from './state';
import { reworded, warning, type Warning } from '../warning';

/** What an editor needs to know beside the baskets. */
export interface EditorContext {
  runContext: RunContext;
  upkeep: Upkeep;
  coming?: BasketEditor['coming'];
  /** Whether the committee keeps a stock out of an index on a day. */
  excludes?: (index: string, security: Security, day: Day) => boolean;
  /** The committee's float, for an entrant that the data give none. */
  decidedFloat?: (index: string, security: Security) => number | undefined;
  trial: (baskets: Baskets, dates: ReviewDates) => ReviewContext;
}

/** What has been done to one index. */
interface Edit {
  before: Basket;
  members: Map<Security, Holding>;
  causes: Cause[];
  exitPrices: Map<Security, number>;
}

const NOBODY: Holdings = new Map();

/** One day's draft of a family's baskets. It copies what it changes, so the family that it starts from stays as it was. */
export class Editor implements BasketEditor, Family {
  readonly market: Market;
  readonly coming: EditorContext['coming'];
  baskets: Baskets;
  parentHomes: Family['parentHomes'];
  moves: Move[] = [];
  readonly warnings: Warning[] = [];
  /** The closes at which each index has been capped again. */
  readonly recapped = new Map<string, Day>();
  private readonly edits = new Map<string, Edit>();

  constructor(
    family: Family,
    readonly eve: Day,
    readonly day: Day,
    private readonly context: EditorContext,
  ) {
    this.baskets = family.baskets;
    this.parentHomes = family.parentHomes;
    this.coming = context.coming;
    this.market = context.runContext.market;
  }

  members(index: string, when?: 'before'): Holdings {
    return ((when && this.edits.get(index)?.before) ?? this.baskets.get(index))?.members ?? NOBODY;
  }

  holds(index: string, security: Security): boolean {
    return this.members(index).has(security);
  }

  edited(): string[] {
    return [...this.edits.keys()];
  }

  fromMarket(index: string, security: Security): Holding | undefined {
    const { day, eve } = this;
    const count = security.sharesOn(day);
    const { round } = this.context.runContext.rules.weighting(index, this.market).float;
    const rounded = round(security, day, holdingIn(this.baskets, security));
    const factor = rounded?.factor || this.context.decidedFloat?.(index, security);
    if (count === undefined || !factor || security.closeOn(eve) === undefined) return undefined;
    return {
      shares: Math.round(security.carry(count, day, eve)),
      freeFloat: factor,
      cappingFactor: 1,
      band: rounded?.band,
    };
  }

  sizeOf(index: string, security: Security): number {
    const held = this.members(index).get(security);
    return this.valueOf(security, held && isCounted(held) ? held : this.fromMarket(index, security));
  }

  rankOf(index: string, security: Security): number {
    const size = this.sizeOf(index, security);
    const others = [...this.members(index).keys()].filter((member) => member !== security);
    return 1 + others.filter((member) => this.sizeOf(index, member) >= size).length;
  }

  weights(index: string, when?: 'before'): Map<Security, number> {
    const values = Array.from(
      this.members(index, when),
      ([security, held]) => [security, this.valueOf(security, held) * (held.cappingFactor ?? 0)] as const,
    );
    const total = sumOf(values, ([, value]) => value);
    return new Map(total > 0 ? values.map(([security, value]) => [security, value / total]) : []);
  }

  leave(
    security: Security,
    cause: Cause,
    { indices, price, waits }: Parameters<BasketEditor['leave']>[2] = {},
  ): string[] {
    const homes = (indices ?? [...this.baskets.keys()]).filter((index) => this.holds(index, security));
    for (const index of homes) {
      const edit = this.edit(index, this.logged('cause.leaves', security, cause));
      edit.members.delete(security);
      if (price !== undefined) edit.exitPrices.set(security, price);
      this.moves.push({ day: this.day, index, security, cause });
    }
    if (!indices && homes.length > 0) this.strikeOff([...this.baskets.keys()], security);
    for (const index of waits ? homes : []) {
      const basket = this.basketOf(index);
      this.put(index, { ...basket, reserve: [security, ...basket.reserve] });
    }
    return homes;
  }

  enter(index: string, security: Security, cause: Cause, holding?: Holding): void {
    if (!this.baskets.has(index) || this.holds(index, security) || this.isExcluded(index, security)) return;
    const figures = holding ?? this.fromMarket(index, security);
    if (!figures) return;
    this.edit(index, this.logged('cause.enters', security, cause)).members.set(security, figures);
    this.strikeOff([index], security);
    this.moves.push({ day: this.day, index, security, cause, holding: figures });
  }

  admit(index: string, security: Security, cause: Cause, movingUp = cause): boolean {
    const { indices } = this.context.runContext.rulebook;
    const holding = this.figuresOf(index, security);
    if (!holding || this.isExcluded(index, security)) return false;
    const { tier: isTier, partOf = [] } = this.definition(index);
    const entering = [index, ...partOf];
    const otherTier = isTier && indices.find(({ code, tier }) => tier && code !== index && this.holds(code, security));
    for (const code of [...entering, ...this.sectorIndexFor(security)])
      this.enter(code, security, cause, isTier ? holding : undefined);
    if (otherTier) {
      const left = [otherTier.code, ...(otherTier.partOf ?? [])].filter((code) => !entering.includes(code));
      this.leave(security, movingUp, { indices: left });
    }
    return true;
  }

  dismiss(index: string | undefined, security: Security, cause: Cause): void {
    const everywhere = !index || (this.definition(index).tier && this.holds(index, security));
    const indices = this.context.runContext.rulebook.indices
      .filter(({ code, partOf }) => everywhere || code === index || partOf?.includes(index))
      .map(({ code }) => code);
    this.leave(security, cause, { indices });
    this.strikeOff(indices, security);
  }

  restate(index: string, security: Security, figures: Holding, cause?: Cause): void {
    const held = this.members(index).get(security);
    if (!held) return;
    const differs = (['shares', 'freeFloat', 'cappingFactor'] as const).some(
      (key) => (figures[key] ?? held[key]) !== held[key],
    );
    const logged = cause && differs ? this.logged('cause.changes', security, cause) : undefined;
    this.edit(index, logged).members.set(security, { ...held, ...figures });
  }

  recap(index: string, cause: Cause, closes = this.eve): void {
    const weighting = this.context.runContext.rules.weighting(index, this.market);
    if (!weighting.capping) return;
    const old = this.members(index);
    const { holdings } = reweigh(this.market, old, { weighting, closes, countedOn: this.eve });
    const differs = [...holdings].some(
      ([security, { cappingFactor }]) => cappingFactor !== old.get(security)?.cappingFactor,
    );
    if (differs) this.recapped.set(index, closes);
    const { members } = this.edit(index, differs ? cause : undefined);
    for (const [security, holding] of holdings) members.set(security, holding);
  }

  firstReserve(index: string): Security | undefined {
    const { runContext, upkeep } = this.context;
    return reserveOn(runContext, upkeep, this.baskets, index, this.day).find(
      (security) =>
        this.figuresOf(index, security) &&
        !this.isExcluded(index, security) &&
        !upkeep.reserves?.passedOver?.(security, this),
    );
  }

  /** Gives each place that the day's changes have left open to a reserve. One that moves up leaves a place in its turn. */
  fillVacancies(): void {
    const { indices = [], clause = '' } = this.context.upkeep.reserves ?? {};
    for (const index of indices) {
      if (!this.edits.has(index)) continue;
      const open = this.members(index, 'before').size - this.members(index).size;
      const leavers = [...this.members(index, 'before').keys()].filter((security) => !this.holds(index, security));
      for (const leaver of open > 0 ? leavers.slice(-open) : []) this.fillPlace(index, leaver, clause);
    }
  }

  /** Marks the moves so far as ones that a coming basket must follow. */
  markMovesLasting(): void {
    this.moves = this.moves.map((move) => ({ ...move, lasting: true }));
  }

  rememberHomes(spinOff: EventRow, indices: readonly string[]): void {
    this.parentHomes = new Map(this.parentHomes).set(spinOff, indices);
  }

  warn(found: Warning): void {
    this.warnings.push(found);
  }

  /** Drops the record of an index's edits, where another basket is about to replace it. */
  forget(index: string): void {
    this.edits.delete(index);
  }

  trial(): ReviewContext {
    const before = [...this.baskets].map(
      ([index, basket]) => [index, this.edits.get(index)?.before ?? basket] as const,
    );
    return this.context.trial(new Map(before), overnight(this.eve, this.day));
  }

  changes(): Change[] {
    return [...this.edits].flatMap(([index, { causes, exitPrices }]) => {
      if (causes.length === 0) return [];
      const clause = [...new Set(causes.flatMap((cause) => cause.clause.split(', ')))].join(', ');
      const cause = { clause, what: note('list.sentences', { items: causes.map(({ what }) => what) }) };
      return [{ day: this.day, index, basket: this.basketOf(index), cause, kind: 'change', exitPrices }];
    });
  }

  private definition(index: string): IndexDefinition {
    return definitionOf(this.context.runContext.rulebook, index);
  }

  private isExcluded(index: string, security: Security): boolean {
    return !!this.context.excludes?.(index, security, this.day);
  }

  private basketOf(index: string): Basket {
    return required(this.baskets.get(index), `the basket of ${index}`);
  }

  private put(index: string, basket: Basket): void {
    this.baskets = new Map(this.baskets).set(index, basket);
  }

  /** The sector index that a stock would join, unless it is in one already. */
  private sectorIndexFor(security: Security): string[] {
    const sectorIndices = this.context.runContext.rulebook.indices.filter(({ sector }) => sector);
    if (sectorIndices.some(({ code }) => this.holds(code, security))) return [];
    const classify = this.context.runContext.rules.classifier?.(this.market) ?? classifyByFacts;
    const home = sectorIndices.find(({ sector }) => sector === classify(security, this.day).sector);
    return home ? [home.code] : [];
  }

  private fillPlace(index: string, leaver: Security, clause: string): void {
    const { name } = this.definition(index);
    const ticker = leaver.tickerOn(this.day);
    const reserve = this.firstReserve(index);
    if (reserve) {
      const movingUp = { clause, what: note('reason.movesUp', { index: name, ticker }) };
      this.admit(index, reserve, { clause, what: note('reason.fromReserve', { ticker }) }, movingUp);
      return;
    }
    const scope = { index, tickers: [ticker], days: [this.day], clause };
    const empty = warning(note('warning.placeEmpty', { index: name, ticker }), scope);
    this.warn(reworded(empty, (what) => note('forward.change', { date: this.day, what })));
  }

  /** A stock that changes tiers keeps its count and float. */
  private figuresOf(index: string, security: Security): Holding | undefined {
    const held = this.definition(index).tier && holdingIn(this.baskets, security);
    return held && isCounted(held) ? { ...held, cappingFactor: 1 } : this.fromMarket(index, security);
  }

  private valueOf(security: Security, holding: Holding | undefined): number {
    if (!holding || !isCounted(holding)) return 0;
    const through = later(this.eve, holding.restatedOn ?? '');
    const shares = through === this.eve ? holding.shares : security.carry(holding.shares, this.eve, through);
    return (closeOf(security, holding, this.eve, through) ?? 0) * shares * holding.freeFloat;
  }

  private logged(code: `cause.${'leaves' | 'enters' | 'changes'}`, security: Security, { clause, what }: Cause): Cause {
    return { clause, what: note(code, { ticker: security.tickerOn(this.day), why: what }) };
  }

  private strikeOff(indices: readonly string[], security: Security): void {
    for (const index of indices) {
      const basket = this.baskets.get(index);
      if (basket?.reserve.includes(security))
        this.put(index, { ...basket, reserve: basket.reserve.filter((other) => other !== security) });
    }
  }

  /** The basket from before is left as it was, so that the two can be compared. */
  private edit(index: string, cause?: Cause): Edit {
    const basket = this.basketOf(index);
    const edit: Edit = this.edits.get(index) ?? {
      before: basket,
      members: copyOf(basket.members),
      causes: [],
      exitPrices: new Map(),
    };
    this.edits.set(index, edit);
    if (cause) edit.causes.push(cause);
    const date = cause ? this.day : basket.date;
    if (basket.members !== edit.members || basket.date !== date)
      this.put(index, { ...basket, members: edit.members, date });
    return edit;
  }
}
