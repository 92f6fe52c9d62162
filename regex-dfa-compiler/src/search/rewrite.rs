//! Other forms of an expression, for the automata of a search.

use alloc::vec;
use alloc::vec::Vec;

use crate::construction::{Expr, SymbolSet};

/// A shorter list of choices is left as it is.
const FEWEST_SHARING_CHOICES: usize = 5;

/// Each shared prefix nests what follows it, and recursion must stay bounded.
const DEEPEST_PREFIX: usize = 12;

impl Expr {
    pub(crate) fn without_groups(&self) -> Self {
        if let Self::Group(_, body) = self {
            body.without_groups()
        } else {
            self.map(&mut Self::without_groups)
        }
    }

    /// The expression as if each look-around held everywhere.
    pub(super) fn relaxed(&self) -> Self {
        if let Self::Look(..) = self { Self::EMPTY } else { self.map(&mut Self::relaxed) }
    }

    /// [`relaxed`](Self::relaxed), and after it the body of a look-ahead that a match ends with.
    pub(super) fn with_what_follows(&self) -> Self {
        let parts = self.sequence();
        match (required(parts.iter().copied().rev(), false), &parts[..]) {
            (None, [earlier @ .., Self::Union(choices)]) => {
                let last = Self::Union(choices.iter().map(Self::with_what_follows).collect());
                Self::Concat(earlier.iter().map(|part| part.relaxed()).chain([last]).collect())
            }
            (ahead, _) => Self::Concat([self.relaxed()].into_iter().chain(ahead).collect()),
        }
    }

    /// The relaxed body of a look-behind that every match starts with.
    pub(super) fn what_precedes(&self) -> Option<Self> {
        required(self.sequence().into_iter(), true)
    }

    /// The expression without groups, read backward. Its conditions still read forward.
    pub(super) fn reversed(&self) -> Self {
        match self {
            Self::Group(_, body) => body.reversed(),
            Self::Concat(parts) => Self::Concat(parts.iter().rev().map(Self::reversed).collect()),
            _ => self.map(&mut Self::reversed),
        }
    }

    /// The parts that every match goes through in order, with groups opened.
    pub(super) fn sequence(&self) -> Vec<&Self> {
        let mut parts = Vec::new();
        self.flatten(true, &mut parts);
        parts
    }

    fn flatten<'a>(&'a self, opens_groups: bool, parts: &mut Vec<&'a Self>) {
        if matches!(self, Self::Concat(_)) || (opens_groups && matches!(self, Self::Group(..))) {
            for child in self.children() {
                child.flatten(opens_groups, parts);
            }
        } else {
            parts.push(self);
        }
    }

    /// The expression with each long list of choices as a trie, in the same order of preference.
    pub(crate) fn with_shared_prefixes(&self) -> Self {
        let Self::Union(choices) = self else { return self.map(&mut Self::with_shared_prefixes) };
        let mut lists = vec![Vec::new(); choices.len()];
        for (choice, list) in choices.iter().zip(&mut lists) {
            choice.flatten(false, list);
        }
        trie(&lists.iter().map(Vec::as_slice).collect::<Vec<_>>(), 0)
    }
}

/// The relaxed body of a look-around that must match, among the first `parts` that read nothing.
fn required<'a>(parts: impl Iterator<Item = &'a Expr>, is_behind: bool) -> Option<Expr> {
    parts.take_while(|part| matches!(part, Expr::Assert(_) | Expr::Look(..))).find_map(|part| match part {
        Expr::Look(look, body) if look.is_behind == is_behind && !look.is_negated => Some(body.relaxed()),
        _ => None,
    })
}

/// Choices that start with the same set move together. That keeps every preference as long as the sets
/// of the choices that they pass are disjoint from theirs.
fn trie(choices: &[&[&Expr]], depth: usize) -> Expr {
    let plain =
        |parts: &[&Expr]| Expr::Concat(parts.iter().map(|part| part.with_shared_prefixes()).collect());
    if choices.len() < if depth == 0 { FEWEST_SHARING_CHOICES } else { 2 } || depth > DEEPEST_PREFIX {
        return if let [only] = choices {
            plain(only)
        } else {
            Expr::Union(choices.iter().map(|parts| plain(parts)).collect())
        };
    }
    let mut branches: Vec<(Option<&SymbolSet>, Vec<&[&Expr]>)> = Vec::new();
    for &choice in choices {
        let [Expr::Set(set), rest @ ..] = choice else {
            branches.push((None, vec![choice]));
            continue;
        };
        match branches
            .iter_mut()
            .rev()
            .take(300)
            .find(|(other, _)| other.is_none_or(|other| overlap(set, other)))
        {
            Some((Some(other), tails)) if *other == set => tails.push(rest),
            _ => branches.push((Some(set), vec![rest])),
        }
    }
    let branch = |(set, tails): &(Option<&SymbolSet>, Vec<_>)| match set {
        Some(set) => Expr::Concat(vec![Expr::Set((*set).clone()), trie(tails, depth + 1)]),
        None => plain(tails[0]),
    };
    Expr::Union(branches.iter().map(branch).collect())
}

fn overlap(a: &SymbolSet, b: &SymbolSet) -> bool {
    let (mut a, mut b) = (a.ranges(), b.ranges());
    while let ([left, after_left @ ..], [right, after_right @ ..]) = (a, b) {
        if left.1 < right.0 {
            a = after_left;
        } else if right.1 < left.0 {
            b = after_right;
        } else {
            return true;
        }
    }
    false
}
