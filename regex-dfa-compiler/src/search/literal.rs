//! Recognising a pattern that is one string, or a short row of classes.

use alloc::vec::Vec;

use regex_dfa_tables::search::{Literal, Prefilter};

use super::bytes::{Extent, encodings};
use super::factor::Factor;
use super::prefilter::{Coverage, one_value, prefilter};
use crate::construction::{Expr, Symbols};
use crate::encode::Arena;

/// Each place that the prefilter passes costs a comparison, so the length bounds the worst case.
const LONGEST: usize = 256;

pub(super) fn recognize<'a>(expr: &Expr, symbols: Symbols, arena: &'a Arena) -> Option<&'a Literal<'a>> {
    let len = Extent::of(expr, symbols).fixed().filter(|len| (1..=LONGEST).contains(len))?;
    let (parts, mut bytes) = (expr.sequence(), Vec::new());
    let is_string = add_bytes(expr, symbols, &mut bytes).is_some();
    (is_string || (len <= Prefilter::LONGEST && is_product(expr, symbols))).then_some(())?;
    // Text like a long string that repeats itself passes at every period, and costs a DFA less.
    (bytes.len() <= 32 || !bytes[1..].windows(8).any(|window| *window == bytes[..8])).then_some(())?;
    let factors = Factor::all(&parts, symbols);
    let is_usable =
        |factor: &&Factor| matches!(&factor.alternatives[..], [only] if is_string || only.len() == len);
    let factor = Factor::best(factors.iter().filter(is_usable))?;
    let prefilter = prefilter(factor, if is_string { Coverage::Rarest } else { Coverage::All }, arena)?;
    bytes.resize(if is_string { len.max(8) } else { 0 }, [0xFF; 2]);
    let [values, ignored] =
        [0, 1].map(|half| arena.list(&bytes.iter().map(|byte| byte[half]).collect::<Vec<_>>()));
    Some(arena.one(Literal { prefilter, offset: factor.before.extent.fixed()?, len, values, ignored }))
}

/// Adds the value and the ignored bit of each byte of `expr`, if it has that form.
fn add_bytes(expr: &Expr, symbols: Symbols, bytes: &mut Vec<[u8; 2]>) -> Option<()> {
    match expr {
        Expr::Set(set) => {
            let [only] = &encodings(set, symbols)[..] else { return None };
            // Two bytes that vary could do so together.
            (only.iter().filter(|choices| choices.count() > 1).count() <= 1).then_some(())?;
            only.iter().try_for_each(|choices| one_value(choices).map(|byte| bytes.push(byte)))
        }
        Expr::Concat(_) | Expr::Group(..) => {
            expr.children().iter().try_for_each(|part| add_bytes(part, symbols, bytes))
        }
        Expr::Repeat { body, min, max, .. } if *max == Some(*min) && *min as usize <= LONGEST => {
            (0..*min).try_for_each(|_| add_bytes(body, symbols, bytes))
        }
        _ => None,
    }
}

/// Whether the bytes of `expr`, which has a fixed length, are from sets that do not depend on each other.
fn is_product(expr: &Expr, symbols: Symbols) -> bool {
    !expr.any(&|part: &Expr| match part {
        Expr::Set(set) => match &encodings(set, symbols)[..] {
            [only] => only.len() > 1 && !matches!(set.ranges(), [(first, last)] if first == last),
            _ => true,
        },
        Expr::Union(_) | Expr::Assert(_) => true,
        _ => false,
    })
}
