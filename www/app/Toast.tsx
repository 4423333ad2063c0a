import type { ComponentChildren } from "preact";

export const Toast = ({ text, children }: { text: string; children: ComponentChildren }) => (
  <div class="toast row">
    <p>{text}</p>
    {children}
  </div>
);
