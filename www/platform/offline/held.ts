/** Whether the service worker answers this page's requests, so that they cost no download. */
export function isHeldOffline(): boolean {
  try {
    return Boolean(navigator.serviceWorker?.controller);
  } catch {
    // Some browsers throw at the mention of service workers when storage is blocked.
    return false;
  }
}
