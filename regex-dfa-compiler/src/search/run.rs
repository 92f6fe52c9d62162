//! Recognising a pattern that is one repeated class.

use alloc::vec;

use regex_dfa_tables::context::{Condition, Kind};
use regex_dfa_tables::search::{Columns, Run, RunChars};

use super::factor::rate;
use crate::bytes::Bytes;
use crate::construction::Classes;
use crate::construction::{Expr, Symbols};
use crate::encode::Arena;

pub(super) fn recognize<'a>(
    expr: &Expr,
    classes: &Classes,
    columns: Columns<'a>,
    is_text: bool,
    arena: &'a Arena,
) -> Option<&'a Run<'a>> {
    let (alphabet, parts) = (&classes.alphabet, expr.sequence());
    let (part, edges) = match parts[..] {
        [part] => (part, None),
        [Expr::Assert(first), part, Expr::Assert(last)] => (part, Some((*first, *last))),
        _ => return None,
    };
    let Expr::Repeat { body, min: min @ 1.., max, greedy } = part else { return None };
    let Expr::Set(set) = &**body else { return None };
    if !(*greedy || *max == Some(*min)) || alphabet.symbols == Symbols::BytesInContext {
        return None;
    }
    let (mut members, mut bytes) = (vec![0; alphabet.len()], Bytes::default());
    let (mut has_wide, mut lacks_wide) = (false, false);
    for (first, last, class) in alphabet.runs_in(0, alphabet.symbols.last().min(char::MAX.into())) {
        let (is_member, narrow) =
            (set.contains(first), if alphabet.symbols == Symbols::Bytes { 0xFF } else { 0x7F });
        members[class.index()] = u8::from(is_member);
        if is_member && first <= narrow {
            bytes.insert(first as u8, last.min(narrow) as u8);
        }
        (has_wide, lacks_wide) =
            (has_wide || (is_member && last > narrow), lacks_wide || (!is_member && last > narrow));
    }
    // The assertions must hold at the ends of each run, and nowhere inside one.
    if let Some((first, last)) = edges {
        let sides = || {
            alphabet
                .kinds
                .iter()
                .zip(&members)
                .map(|(kinds, &member)| (kinds.ahead, member == 1))
                .chain([(Kind::Edge, false)])
        };
        let fits = |condition: Condition, is_start: bool| {
            sides().filter(|side| side.1).all(|(inside, _)| {
                sides().all(|(other, is_member)| {
                    is_member
                        != if is_start {
                            condition.holds(other, inside)
                        } else {
                            condition.holds(inside, other)
                        }
                })
            })
        };
        (fits(first, true) && fits(last, false)).then_some(())?;
    }
    // A rare class is better looked for by a prefilter, which never decodes other characters.
    if has_wide
        && lacks_wide
        && rate(&bytes) < 0.3
        && set.ranges().iter().map(|range| range.1 - range.0 + 1).sum::<u32>() < 30
    {
        return None;
    }
    let is_bytewise = !has_wide || (is_text && !lacks_wide);
    if has_wide && is_bytewise {
        bytes.insert(0x80, 0xFF);
    }
    let mut two_bytes = [0; 256];
    for &(first, last) in set.ranges() {
        (first.max(0x80)..=last.min(0x7FF)).for_each(|char| two_bytes[char as usize / 8] |= 1 << (char % 8));
    }
    let chars =
        || arena.one(RunChars { columns, classes: arena.list(&members), two_bytes: arena.one(two_bytes) });
    Some(arena.one(Run {
        bytes: bytes.encoded(),
        least: *min as usize,
        most: max.map_or(usize::MAX, |max| max as usize),
        is_wide: has_wide,
        is_whole: edges.is_some(),
        chars: (!is_bytewise).then(chars),
    }))
}
