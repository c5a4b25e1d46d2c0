// The words are a third of the worker's code, and a first review needs none, so they are fetched with the other handlers.
import '../rulebooks/words';

export { speak } from '../text/catalogue';
