import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { required } from '../../text/required';
import { App } from './App';

export function render(): void {
  createRoot(required(document.getElementById('root'), 'the root element')).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
