import "./kit/ui/base.css";
import { render } from "preact";
import { App } from "./app/App";
import { start } from "./app/start";

const root = document.getElementById("app");
// before-start.js has told a browser that is too old so.
if (root && !document.documentElement.classList.contains("too-old")) {
  void start();
  root.replaceChildren();
  render(<App />, root);
}
