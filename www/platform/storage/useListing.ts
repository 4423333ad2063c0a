import { useEffect, useState } from "preact/hooks";
import { revision, type Listing } from "./database";

/** A store's records, kept up to date with this tab and others. Both are undefined until the first answer. */
export function useListing<T>(list: () => Promise<Listing<T>>): { listing?: Listing<T>; fault?: unknown } {
  const [state, setState] = useState<{ listing?: Listing<T>; fault?: unknown }>({});
  useEffect(() => {
    let current = true;
    list().then(
      (listing) => current && setState({ listing }),
      (fault: unknown) => current && setState({ fault }),
    );
    return () => void (current = false);
  }, [revision.value]);
  return state;
}
