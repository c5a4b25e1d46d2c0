/** The single file, shared reviews, and what can go wrong between a page and its host. */
export const anywhere = {
  'share.open': 'Share',
  'share.name': 'Shared review',
  'share.about':
    'Saves the workbench and your present work as one file, which opens on this page. A colleague needs nothing but a browser.',
  'share.hasData': 'The file contains your data. Anyone who has it can read all of this:',
  'share.files': 'Files: {items:all}.',
  'share.sampleOnly': 'The file contains the fictional sample, and none of your files.',
  'share.scenarios': 'Scenarios: {items:all}.',
  'share.funds': 'Funds: {items:all}.',
  'share.manualEntries': 'Typed corrections: {items:all}.',
  'share.definitions': 'Your own indices: {items:all}.',
  'share.save': 'Save the file',
  'share.notOnHost':
    '{file} could not be fetched from this site. Try again, or ask whoever hosts the workbench to put it beside index.html.',
  'share.reading':
    'This is a shared review. Your own stored work is not touched, and changes here are only kept if you Share them.',
  'share.unreadable':
    'The review in this file cannot be opened: ask the sender for it again. What you see is the fictional sample. {why}',
  'single.title': 'The workbench as one file',
  'single.about': 'It opens from disk with a double click, needs no network, and holds none of your data.',
  'single.download': 'Download the app',
  'single.onDisk':
    'This copy runs from disk. The browser may lose the stored work if the file is moved, and may let other pages opened from disk read it.',
  'single.link': 'This copy runs from disk, so others add this to the end of their own copy’s address.',
  'app.partMissing': 'A part of the workbench could not be fetched from its site.',
  'app.unreachable':
    'The workbench’s site cannot be reached, so a part of it is missing. Your work is as it was. Try again once the site is back.',
  'app.mustReload':
    'This tab must reload to go on, probably because a new version is out. Your latest work is not stored, so save a workspace file first.',
  'app.reload': 'Reload',
  'app.reloaded':
    'The workbench reloaded to fetch its latest files, and your work is kept. If a download did not start, ask for it again.',
  'app.stalled': 'A calculation is taking a long time. You can wait, or stop it and lose nothing.',
  'app.stopJob': 'Stop it',
  'download.imageBlocked':
    'This site’s security policy does not let a picture be made. Take a screenshot, or use the workbench as one file, from the Data page.',
  'share.title': 'Share this review',
  'share.contents': 'What the file contains',
  'share.unfinished': 'A load is not finished, and its files would be left out. See to it on Data first.',
  'share.data': 'Shared data: {stocks:#security|securities}',
} as const;
