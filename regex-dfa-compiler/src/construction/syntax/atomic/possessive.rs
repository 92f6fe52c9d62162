//! Reading a `+` after a repeat as an atomic group around that repeat.

use alloc::boxed::Box;
use core::mem::replace;

use regex_syntax::ast::{Ast, Flag, Flags, Group, RepetitionKind, RepetitionOp};

use crate::construction::syntax::look_around::{ATOMIC, marked};

/// False only if `pattern` has no `+` after a repeat. Blanks and comments can come between the two.
pub(crate) fn may_have_possessive(pattern: &str) -> bool {
    let may_end_repeat = |char: char| "*+?}".contains(char) || char.is_whitespace();
    pattern.match_indices('+').any(|(at, _)| pattern[..at].ends_with(may_end_repeat))
}

/// Turns each `x*+` into `(?>x*)`.
pub(crate) fn mark_possessive(ast: &mut Ast) {
    mark(ast, &mut false);
}

/// `is_swapped` is the flag `U`, which does not apply to a possessive repeat.
fn mark(ast: &mut Ast, is_swapped: &mut bool) {
    let swapped = |flags: &Flags| flags.flag_state(Flag::SwapGreed);
    match ast {
        Ast::Flags(set) => *is_swapped = swapped(&set.flags).unwrap_or(*is_swapped),
        Ast::Alternation(choices) => choices.asts.iter_mut().for_each(|choice| mark(choice, is_swapped)),
        Ast::Concat(parts) => parts.asts.iter_mut().for_each(|part| mark(part, is_swapped)),
        Ast::Group(group) => {
            let mut inside = group.flags().and_then(swapped).unwrap_or(*is_swapped);
            mark(&mut group.ast, &mut inside);
        }
        Ast::Repetition(outer) => {
            mark(&mut outer.ast, is_swapped);
            let span = outer.span;
            let (Ast::Repetition(inner), RepetitionKind::OneOrMore) = (&mut *outer.ast, &outer.op.kind)
            else {
                return;
            };
            inner.greedy &= !*is_swapped;
            let body = Box::new(replace(&mut *outer.ast, Ast::empty(span)));
            let group = Ast::group(Group { span, kind: marked(ATOMIC, span), ast: body });
            if outer.greedy {
                *ast = group;
            } else {
                // The parser took the `+?` of `x*+?` for one operator.
                outer.op = RepetitionOp { kind: RepetitionKind::ZeroOrOne, ..outer.op };
                (*outer.ast, outer.greedy) = (group, true);
            }
        }
        _ => {}
    }
}
