export { filled, keep, type Keeping, type Kept, revived } from "./keep";
export { ignoreSecondTap } from "./second-tap";
export { type Say, swaps, undoable } from "./undo";
