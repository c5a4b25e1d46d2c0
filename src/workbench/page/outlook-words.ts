// What puts an outlook into words, for the page.
export * from '../../reports/outlook-note';
export * from '../../reports/outlook-words';
