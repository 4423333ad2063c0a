// Keeping work and undoing, in tabs that share a device.
import "fake-indexeddb/auto";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

function storage() {
  const items = new Map();
  return {
    items,
    limit: Infinity,
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, text) {
      if (text.length > this.limit) throw new DOMException("full", "QuotaExceededError");
      items.set(key, text);
    },
  };
}

const KEY = "sehidup:/:note";
const NOTE = {
  name: "note",
  version: 2,
  fresh: () => ({ text: "", people: ["Ani", "Budi"], frequency: 1 }),
  migrations: { 1: ({ words }) => ({ text: words.join(" ") }) },
};
const record = (value) => JSON.stringify({ version: 1, value });

let device;
beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  device = storage();
  vi.stubGlobal("localStorage", device);
  vi.stubGlobal("indexedDB", new IDBFactory());
  vi.stubGlobal("location", { pathname: "/", hash: "" });
  vi.stubGlobal("navigator", { languages: ["en"] });
  vi.stubGlobal("BroadcastChannel", undefined);
});
afterEach(() => vi.useRealTimers());

/** A page with modules of its own. Give it an earlier page's `session` to reload that tab. */
async function openTab(session = storage(), keeping = NOTE) {
  const events = new EventTarget();
  vi.resetModules();
  vi.stubGlobal("sessionStorage", session);
  vi.stubGlobal("addEventListener", events.addEventListener.bind(events));
  const names = ["work/keep", "work/aside", "work/undo", "work/swap", "storage/database"];
  const page = {};
  for (const name of names) Object.assign(page, await import(/* @vite-ignore */ `../../www/platform/${name}`));
  const note = page.keep(keeping);
  note.open();
  const set = (changes) => void (note.value = { ...note.value, ...changes });
  return {
    ...page,
    note,
    session,
    events,
    set,
    type(changes) {
      vi.stubGlobal("sessionStorage", session);
      set(changes);
      vi.runAllTimers();
    },
    act: (changes, options) => page.undoable(() => "Changed.", set.bind(null, changes), options),
    undo: () => page.swap(page.nextToUndo()),
    offered: () => page.history.value.steps[page.history.value.offered],
    trouble: () => page.pieces.value.note.trouble.value,
    asideTexts: () => page.listAside().map(({ text }) => JSON.parse(text).value.text),
  };
}

describe("keeping", () => {
  test("work comes back, even if the page is closed at once", async () => {
    const tab = await openTab();
    tab.set({ text: "typed" });
    tab.events.dispatchEvent(new Event("pagehide"));
    expect((await openTab()).note.value.text).toBe("typed");
  });

  test("an old record is migrated and gains the newer inputs, and is not rewritten until it changes", async () => {
    const old = record({ version: 1, words: ["a", "b"] });
    device.items.set(KEY, old);
    const tab = await openTab();
    vi.runAllTimers();
    expect([tab.note.value, tab.trouble()]).toEqual([
      { text: "a b", people: ["Ani", "Budi"], frequency: 1 },
      undefined,
    ]);
    expect(device.items.get(KEY)).toBe(old);
  });

  test("a choice that is a word where the fresh one is a number is no damage", async () => {
    device.items.set(KEY, record({ version: 2, frequency: "continuous" }));
    expect((await openTab()).note.value.frequency).toBe("continuous");
  });

  test.each([
    ["damaged", record({ version: 2, text: "cut" }).slice(0, -3)],
    ["damaged", record({ version: 2, people: "Ani" })],
    ["damaged", record({ version: 0 })],
    ["damaged", record(null)],
    ["newer", record({ version: 3, text: "later" })],
    ["newer", JSON.stringify({ version: 2 })],
  ])("a %s record is reported, and set aside before new work takes its place: %s", async (trouble, text) => {
    device.items.set(KEY, text);
    const tab = await openTab();
    expect([tab.trouble(), tab.note.value, device.items.get(KEY)]).toEqual([trouble, NOTE.fresh(), text]);
    tab.type({ text: "new" });
    expect(tab.listAside().map((aside) => aside.text)).toEqual([text]);
    expect(tab.justSetAside.value).toBeUndefined();
    expect((await openTab()).note.value.text).toBe("new");
  });

  test("a record that cannot be set aside is not overwritten", async () => {
    const newer = record({ version: 3, text: "x".repeat(500) });
    device.items.set(KEY, newer);
    device.limit = 400;
    const tab = await openTab();
    tab.type({ text: "new" });
    expect([device.items.get(KEY), tab.trouble()]).toEqual([newer, "not-stored"]);
  });

  test("a full device is reported until there is room again", async () => {
    const tab = await openTab();
    device.limit = 0;
    tab.type({ text: "one" });
    expect(tab.trouble()).toBe("not-stored");
    device.limit = Infinity;
    tab.type({ text: "two" });
    expect(tab.trouble()).toBeUndefined();
  });

  test("two tabs each keep their work through a reload, and the overwritten one can be opened later", async () => {
    const [first, second] = [await openTab(), await openTab()];
    for (const round of [1, 2, 3]) {
      first.type({ text: `first ${round}` });
      second.type({ text: `second ${round}` });
    }
    expect(second.justSetAside.value).toBeDefined();
    expect((await openTab(first.session)).note.value.text).toBe("first 3");

    const nextDay = await openTab();
    expect([nextDay.note.value.text, nextDay.asideTexts()]).toEqual(["second 3", ["first 3"]]);
    await nextDay.openAside(nextDay.listAside()[0], () => "Opened.");
    expect([nextDay.note.value.text, nextDay.asideTexts()]).toEqual(["first 3", ["second 3"]]);
  });

  test("a tab whose own copy cannot be renewed does not go back to it", async () => {
    const tab = await openTab();
    tab.type({ text: "older" });
    tab.session.limit = 0;
    tab.type({ text: "newer" });
    expect((await openTab(tab.session)).note.value.text).toBe("newer");
  });

  test("two tabs that come to the same work set nothing aside", async () => {
    const tabs = [await openTab(), await openTab()];
    for (const tab of tabs) tab.type({ text: "same" });
    expect(tabs[0].listAside()).toEqual([]);
  });

  test("a tab that goes on with another's work sets nothing aside", async () => {
    (await openTab()).type({ text: "begun" });
    const later = await openTab();
    later.type({ text: "begun, and finished" });
    expect(later.listAside()).toEqual([]);
  });

  test("a shared setting follows the other tab", async () => {
    const shared = { ...NOTE, shared: true };
    const [first, second] = [await openTab(storage(), shared), await openTab(storage(), shared)];
    first.set({ text: "Dewi" });
    second.events.dispatchEvent(Object.assign(new Event("storage"), { key: KEY }));
    second.set({ frequency: 12 });
    expect([second.note.value, second.listAside()]).toMatchObject([{ text: "Dewi", frequency: 12 }, []]);
  });
});

describe("undo", () => {
  test("it goes back several steps, after a reload too, and a repeat that changes nothing is no step", async () => {
    const tab = await openTab();
    for (const people of [["Ani"], [], []]) tab.act({ people });
    vi.runAllTimers();
    const reloaded = await openTab(tab.session);
    expect(reloaded.offered().say("en")).toBe("Changed.");
    await reloaded.undo();
    expect(reloaded.note.value.people).toEqual(["Ani"]);
    await reloaded.undo();
    expect([reloaded.note.value.people, reloaded.nextToUndo()]).toEqual([["Ani", "Budi"], undefined]);
  });

  test("what was typed since is said to be gone, and can be redone even after further steps", async () => {
    const tab = await openTab();
    tab.act({ people: [] });
    await tab.undo();
    expect(tab.offered().tookTyping).toBe(false);
    await tab.swap(tab.offered());
    tab.type({ text: "typed since" });
    await tab.undo();
    const undone = tab.offered();
    expect([tab.note.value, undone.tookTyping]).toEqual([NOTE.fresh(), true]);
    tab.act({ frequency: 12 });
    await tab.swap(undone);
    expect(tab.note.value).toEqual({ text: "typed since", people: [], frequency: 1 });
  });

  test("a run is undone as one, unless something was typed in between", async () => {
    const tab = await openTab();
    for (const frequency of [2, 4]) tab.act({ frequency }, { run: "table" });
    tab.type({ text: "between" });
    tab.act({ frequency: 12 }, { run: "table" });
    await tab.undo();
    expect(tab.note.value).toMatchObject({ text: "between", frequency: 4 });
    await tab.undo();
    expect(tab.note.value).toEqual(NOTE.fresh());
  });

  test("an action inside another joins its step", async () => {
    const tab = await openTab();
    const outer = () => {
      tab.set({ text: "outer" });
      tab.act({ people: [] });
    };
    tab.undoable(() => "Outer.", outer);
    expect(tab.history.value.steps.map(({ say }) => say("en"))).toEqual(["Outer. Changed."]);
    await tab.undo();
    expect(tab.note.value).toEqual(NOTE.fresh());
  });

  test("the user's own work outlasts the tab, however many cases are opened over it", async () => {
    const tab = await openTab();
    tab.type({ text: "mine" });
    for (let count = 0; count < 40; count++) tab.act({ text: `case ${count}` }, { lasting: true });
    expect((await openTab()).asideTexts()).toEqual(["mine"]);
  });

  test("a deleted record comes back once, however often that is asked", async () => {
    const tab = await openTab();
    const stored = async () => (await tab.readAll("quotes", (quote) => quote)).good;
    await tab.commitUndoably([{ store: "quotes", id: "a", record: { client: "Siti" } }], () => () => "Replaced.");
    const remove = () => tab.commitUndoably([{ store: "quotes", id: "a" }], (lost) => () => `${lost.client} deleted.`);
    await Promise.all([remove(), remove()]);
    expect([await stored(), tab.history.value.steps.length]).toEqual([[], 1]);
    expect(tab.offered().say("en")).toBe("Siti deleted.");
    await Promise.all([tab.undo(), tab.undo()]);
    expect(await stored()).toEqual([{ client: "Siti" }]);
  });
});
