export { filled, keep, type Keeping, type Kept, revived } from "./keep";
export { ignoreSecondTap } from "./second-tap";
export { type Say, undoable } from "./undo";
