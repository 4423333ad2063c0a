export { Button, Card, Fold, Notice, ScrollTable } from "./blocks";
export { Checkbox, Segmented, Select } from "./choices";
export { Field, type FieldProps } from "./Field";
export { lazy } from "./lazy";
