// What puts an outlook into words, for the page.
export * from '../papers/outlook-note';
export * from '../papers/outlook-words';
