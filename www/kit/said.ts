/** The lines that apply, of a list written as `condition && line`. */
export const said = (lines: (string | false | undefined)[]): string[] => lines.filter((line): line is string => !!line);
