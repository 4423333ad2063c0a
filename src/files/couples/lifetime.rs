//! One partner's lifetime from one row.

use super::columns::{Ending, Partner};
use crate::error::Result;
use crate::files::grid::{Numbers, Row};
use crate::files::words::{Word, Words};
use crate::fitting::{Lifetimes, OLDEST};

impl Partner {
    pub fn read(self, row: Row<'_>, numbers: &Numbers, into: &mut Lifetimes) -> Result<()> {
        let within = |column: usize, min: f64, max: f64| {
            let (number, place) = (numbers.optional(row.cell(column))?, row.place(column));
            let value = number.ok_or_else(|| place.refuse("empty-cell", "it is empty, but must be a number"))?.value;
            if (min..=max).contains(&value) {
                return Ok(value);
            }
            let refusal =
                place.refuse("bad-lifetime", format!("got {value}, but it must be from {min} to {max} years"));
            Err(refusal.with("value", value).with("min", min).with("max", max))
        };
        let entry = within(self.entry_age, 0.0, OLDEST)?;
        let after =
            |column, most: f64| within(column, 0.0, most.min(OLDEST - entry)).map(|years| (entry + years).min(OLDEST));
        let (exit, died) = match self.ending {
            Ending::ExitAge { age, died } => (within(age, entry, OLDEST)?, flag(row, died)?),
            Ending::Observed { years, died } => (after(years, OLDEST)?, flag(row, died)?),
            Ending::DeathTime { time, observed, died } => {
                let has_time = numbers.optional(row.cell(time))?.is_some_and(|time| time.value != 0.0);
                if let Some(column) = died
                    && flag(row, column)? != has_time
                {
                    let message = "it disagrees with the time of death, which must be 0 or empty for a survivor only";
                    return Err(row.place(column).refuse("death-disagrees", message));
                }
                let watched = numbers.optional(row.cell(observed))?.map_or(OLDEST, |years| years.value);
                (if has_time { after(time, watched)? } else { after(observed, OLDEST)? }, has_time)
            }
        };
        into.entry_age.push(entry);
        into.exit_age.push(exit);
        into.died.push(died);
        Ok(())
    }
}

fn flag(row: Row<'_>, column: usize) -> Result<bool> {
    let Some(cell) = row.cell(column) else {
        return Err(row.place(column).refuse("empty-cell", "it is empty, but must be 1 for a death or 0"));
    };
    match (cell.age().filter(|_| cell.is_number()), cell.text.to_lowercase().as_str()) {
        (Some(1.0), _) | (_, "true" | "yes" | "y" | "ya" | "benar") => Ok(true),
        (Some(0.0), _) | (_, "false" | "no" | "n" | "tidak" | "salah") => Ok(false),
        _ if Words::of(cell.text).is_only(&[Word::Death]) => Ok(true),
        _ if Words::of(cell.text).is_only(&[Word::Alive]) => Ok(false),
        _ => {
            let message =
                format!("got \"{}\", but it must be 1 or yes for a death, and 0 or no otherwise", cell.shown());
            Err(cell.place().refuse("not-a-flag", message))
        }
    }
}
