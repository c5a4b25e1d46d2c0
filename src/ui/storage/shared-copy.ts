import { note, Refusal } from '../../text/note';
import { required } from '../../text/required';
import { ask } from '../state/workbench';
import { currentWorkspace } from './workspace-file';
import { SINGLE_FILE, singleFilePage } from './single-file-page';
import { withSharedReview } from '../state/shared-review';

/** The app as one file, with no data: fetched from the host, or put together from this page's own parts. */
export async function singleFileText(): Promise<string> {
  if (import.meta.env.MODE === 'single') {
    const part = (name: string): HTMLElement => required(document.getElementById(`own-${name}`), `the page’s ${name}`);
    return singleFilePage({
      policy: required(part('policy').getAttribute('content'), 'the policy’s text'),
      icon: required(part('icon').getAttribute('href'), 'the icon’s address'),
      style: part('style').textContent,
      script: part('script').textContent,
    });
  }
  const text = await fetch(SINGLE_FILE).then(
    (response) => response.text(),
    () => '',
  );
  // Some hosts answer for a missing file with a page of their own.
  if (!text.includes('id="own-script"')) throw new Refusal(note('share.notOnHost', { file: SINGLE_FILE }));
  return text;
}

/** The single file with the present workspace inside, which opens on the page in view. */
export async function sharedReviewFile(): Promise<Blob> {
  const [app, workspace] = await Promise.all([singleFileText(), ask('packWorkspace', currentWorkspace())]);
  return withSharedReview(app, workspace, location.hash);
}
