// What the family's tests share.
import { PHONE } from "../../support/browser.js";
import { device, host } from "../agent/desk.js";

export const BASIS = { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06 };
export const COUPLE = [
  { age: 40, sex: "male" },
  { age: 35, sex: "female" },
];

export const rupiah = (amount) => `Rp${Math.round(amount).toLocaleString("id-ID")}`;
export const amountOf = (text) => Number(/Rp([\d.]+)/.exec(text)[1].replaceAll(".", ""));

export const phone = async (route = "") =>
  device(`${(await host()).url}#/${route}`, { viewport: PHONE, hasTouch: true, isMobile: true });
