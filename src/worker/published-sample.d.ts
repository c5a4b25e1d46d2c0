declare module 'virtual:published-sample' {
  /** The address of the sample's baskets and closes, which the build works out: see vite.config.ts. */
  const url: string;
  export default url;
}
