import "./papers.css";
import { useEffect, useRef } from "preact/hooks";
import { route } from "../../platform/route";
import { Card } from "../../kit/ui";
import { remote } from "../../platform/worker";
import { habel } from "./each/habel";
import { miasary } from "./each/miasary";
import { nadilia } from "./each/nadilia";
import { ramadhan } from "./each/ramadhan";
import { satyahadewi } from "./each/satyahadewi";
import { t } from "./messages";
import { PaperScreen } from "./PaperScreen";
import { ThreeWays } from "./ThreeWays";

const PAPERS = [habel, ramadhan, satyahadewi, miasary, nadilia];

export default function Papers() {
  const paper = PAPERS.find(({ name }) => name === route.value[1]);
  const [screen, shown] = [useRef<HTMLDivElement>(null), useRef(paper)];

  // As on a new page: start at the top, with the keyboard and screen reader at its heading.
  useEffect(() => {
    if (shown.current === paper) return;
    shown.current = paper;
    screen.current?.querySelector("h1")?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [paper]);

  return (
    <div ref={screen} class="papers stack">
      {paper ? <PaperScreen key={paper.name} paper={paper} /> : <Shelf />}
    </div>
  );
}

function Shelf() {
  // The engine downloads and starts while the reader chooses. A paper's screen reports any failure.
  useEffect(
    () =>
      void remote()
        .version()
        .catch(() => undefined),
    [],
  );
  return (
    <>
      <header class="paper-head stack">
        <h1 tabIndex={-1}>{t().title}</h1>
        <p>{t().lead}</p>
      </header>
      <ul class="paper-shelf">
        {PAPERS.map(({ name, authors, words }) => (
          <li key={name}>
            <a class="card" href={`#/papers/${name}`}>
              <span class="muted small">{authors}</span>
              <h2>{words().title}</h2>
              <span>{words().lead}</span>
            </a>
          </li>
        ))}
      </ul>
      <Card title={t().threeWays}>
        <ThreeWays />
        <p class="muted small">{t().thanks}</p>
      </Card>
    </>
  );
}
