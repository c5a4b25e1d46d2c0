declare module 'virtual:published-sample' {
  /** The sample's baskets and closes, which the build works out: see build/published-sample.ts. */
  export default function published(): Promise<unknown>;
}
