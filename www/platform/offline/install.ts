// The browser's offer to install the app. It is made once, and may come before the notices have loaded.
import { signal } from "@preact/signals";

export const installPrompt = signal<{ prompt(): Promise<unknown> }>();

export const watchForInstallPrompt = (): void =>
  addEventListener("beforeinstallprompt", (event) => (installPrompt.value = event as never));
