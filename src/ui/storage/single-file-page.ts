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
    '<div id="root"><div class="not-started">',
    '<p>The workbench has not started. The file may be incomplete: ask for it again. It needs Chrome, Edge or Firefox, with JavaScript.</p>',
    '<p lang="vi">Ứng dụng chưa khởi động. Có thể tệp không đầy đủ: hãy xin gửi lại. Cần mở bằng Chrome, Edge hoặc Firefox có bật JavaScript.</p>',
    '</div></div>',
    `<script id="own-script" type="module">${script}</script>`,
    '',
  ].join('\n');
}
