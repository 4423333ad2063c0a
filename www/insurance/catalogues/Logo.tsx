import "./logo.css";
import { useEffect, useState } from "preact/hooks";
import { logoOf } from "./store";

/** Nothing, if the device lacks the picture or cannot draw it. */
export function Logo({ mark, insurer = "" }: { mark: string; insurer?: string }) {
  const [found, setFound] = useState<{ mark: string; url?: string }>();
  useEffect(() => void logoOf(mark).then((url) => setFound({ mark, url })), [mark]);
  if (found?.mark !== mark || !found.url) return null;
  return <img class="insurer-logo" src={found.url} alt={insurer} onError={() => setFound({ mark })} />;
}
