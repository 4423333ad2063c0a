import "./kit/ui/base.css";
import { render } from "preact";
import { App } from "./app/App";
import { start } from "./app/start";

void start();
const root = document.getElementById("app");
if (root) {
  root.replaceChildren();
  render(<App />, root);
}
