import { create } from 'zustand';
import { sharedAddress } from './shared-review';

export const PLACES = ['data', 'review', 'outlook', 'history', 'what-if', 'design', 'learn'] as const;
export type Place = (typeof PLACES)[number];
export type Params = Readonly<Record<string, string | undefined>>;

/** The rulebook of an address that names none. */
export const USUAL_RULEBOOK = 'hose';

interface Address {
  place: Place;
  params: Params;
}

function read(): Address {
  const [path, query] = location.hash.replace(/^#\/?/, '').split('?');
  const place = PLACES.find((candidate) => candidate === path) ?? 'review';
  return { place, params: Object.fromEntries(new URLSearchParams(query)) };
}

if (!location.hash && sharedAddress().startsWith('#')) history.replaceState(undefined, '', sharedAddress());

/** The address is the page's state, so a reload, the Back button and a link all give the same view. */
export const useAddress = create<Address>(read);

export const usePresenting = (): boolean => useAddress(({ params }) => params.present !== undefined);

/** Where the user last was in each place, for the way back. */
const lastParams = new Map<Place, Params>();

function sync(): void {
  const { place, params } = useAddress.getState();
  lastParams.set(place, params);
  useAddress.setState(read());
}

addEventListener('hashchange', sync);

export function hrefOf(place: Place, params: Params = lastParams.get(place) ?? {}): string {
  // The language goes along to every place.
  const { lang = params.lang } = useAddress.getState().params;
  const given = Object.entries({ ...params, lang }).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
  const query = new URLSearchParams(given).toString().replaceAll('%2C', ',').replaceAll('%3A', ':');
  return `#/${place}${query && `?${query}`}`;
}

/** Review and What if look at the same review, so the way from one to the other keeps it. */
export function navigationHref(to: Place, { place, params }: Address): string {
  if (to === place) return hrefOf(to, params);
  const { rulebook, index, review } = params;
  const shared = [to, place].every((end) => end === 'review' || end === 'what-if');
  return hrefOf(to, { ...lastParams.get(to), ...(shared && { rulebook, index, review }) });
}

/** Changes some parameters of the present address. With `replace`, Back skips the change. */
export function go(changes: Params, mode: 'push' | 'replace' = 'push'): void {
  const { place, params } = useAddress.getState();
  if (changes.lang) useAddress.setState({ params: { ...params, lang: changes.lang } });
  history[`${mode}State`](undefined, '', hrefOf(place, { ...params, ...changes }));
  sync();
}

/** Dates and tickers of the old data mean nothing in the new. */
export function forgetPlaces(): void {
  lastParams.clear();
}

/** A parameter that should be a day, if it is one. */
export function dayIn(text: string | undefined): string | undefined {
  // The way there and back shows up a day such as 30 February.
  return text && /^\d{4}-/.test(text) && new Date(text).toJSON()?.slice(0, 10) === text ? text : undefined;
}
