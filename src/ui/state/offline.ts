import { create } from 'zustand';

/** A new version that waits. It takes over when the user says so, or once every tab is closed. */
export const useUpdate = create<{ apply?: () => void }>(() => ({}));

export async function workOffline(): Promise<void> {
  const { registerSW } = await import('virtual:pwa-register');
  const update = registerSW({ onNeedRefresh: () => useUpdate.setState({ apply: () => void update() }) });
}
