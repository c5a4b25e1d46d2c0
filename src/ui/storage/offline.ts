import { create } from 'zustand';
import { recover } from './deployment';

/** A new version that waits. It takes over when the user says so, or once every tab is closed. */
export const useUpdate = create<{ apply?: () => void }>(() => ({}));

export async function workOffline(): Promise<void> {
  const { registerSW } = await import('virtual:pwa-register');
  const update = registerSW({
    onNeedRefresh: () => useUpdate.setState({ apply: () => void update() }),
    // Every tab hears when one of them takes the update, and may have work that is not stored.
    onNeedReload: () => void recover({ asked: true }),
  });
}
