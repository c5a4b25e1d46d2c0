export const SINGLE_FILE = 'index-workbench.html';

export interface Parts {
  policy: string;
  icon: string;
  style: string;
  script: string;
}

/** The build writes this, and the single file writes it again from its own parts. It is left open for a shared review. */
export function singleFilePage({ policy, icon, style, script }: Parts): string {
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    `<meta id="own-policy" http-equiv="Content-Security-Policy" content="${policy}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<meta name="color-scheme" content="light dark">',
    '<title>Index Workbench</title>',
    `<link id="own-icon" rel="icon" href="${icon}">`,
    `<style id="own-style">${style}</style>`,
    '<div id="root"><noscript>Index Workbench needs JavaScript. Open this file in Chrome, Edge or Firefox.</noscript></div>',
    `<script id="own-script" type="module">${script}</script>`,
    '',
  ].join('\n');
}
