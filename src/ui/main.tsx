import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { recall } from './state/keeper';
import { followLinks } from './state/scenario-link';
import { start } from './state/workbench';
import './styles/index.css';

start(async (client) => {
  await recall(client);
  followLinks();
});
createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
