//! A bound on the length of the whole input, as a counter beside the DFA. In the DFA it would multiply the states.

use alloc::collections::VecDeque;
use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::dfa::Count;

use super::ending::{Ending, LINE_FEED};
use super::{Automaton, ClassId, Expr, LookAround, StateId, SymbolSet, Symbols};

/// A lower bound costs so few states that the DFA may as well hold it.
const LEAST_COUNTED: u32 = 24;

/// Where the matches of a pattern lie.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reach {
    WholeInput,
    Anywhere,
}

/// Takes the bounds out of patterns.
pub(crate) struct Counter {
    pub count: Option<Count>,
    symbols: Symbols,
}

impl Counter {
    pub(crate) fn new(symbols: Symbols) -> Self {
        Self { count: None, symbols }
    }

    /// `expr` without the bounds that every match must pass, which are added to the count.
    pub(crate) fn unbound(&mut self, expr: &Expr, reach: Reach) -> Expr {
        let mut parts: Vec<_> = expr.spine().into_iter().cloned().collect();
        let is_whole = reach == Reach::WholeInput;
        if is_whole && let Some(relaxed) = self.length_check(&parts, true, Ending::AtEnd) {
            return relaxed;
        }
        let mut is_at_start = is_whole;
        let ending = Ending::of(&parts).or(if is_whole { Ending::AtEnd } else { Ending::Open });
        let leading = parts.iter().take_while(|part| part.width() == Some(0)).count();
        for part in &mut parts[..leading] {
            is_at_start |= *part == Expr::start();
            let Expr::Look(LookAround { is_behind: false, is_negated }, body) = part else { continue };
            let inside: Vec<_> = body.spine().into_iter().cloned().collect();
            if !*is_negated {
                *body =
                    self.length_check(&inside, is_at_start, Ending::Open).map_or(body.clone(), Into::into);
            } else if is_at_start && self.excess(&inside, expr, ending) {
                *part = Expr::EMPTY;
            }
        }
        Expr::Concat(parts)
    }

    /// If `parts` are one counted class from the start to the end, the same without the counts.
    fn length_check(&mut self, parts: &[Expr], is_at_start: bool, outer: Ending) -> Option<Expr> {
        let first = usize::from(parts.first() == Some(&Expr::start()));
        let [Expr::Repeat { body, min, max: Some(max), .. }, rest @ ..] = &parts[first..] else {
            return None;
        };
        let (Expr::Set(set), own) = (&**body, Ending::of(rest)) else { return None };
        (is_at_start || first > 0).then_some(())?;
        // What an ending such as `(?:a$|bc$)` reads would be counted too.
        let is_all =
            rest.is_empty() || (own != Ending::Open && matches!(rest, [end] if end.width() == Some(0)));
        (is_all && *max >= LEAST_COUNTED).then_some(())?;
        // Nothing follows a whole input, not even a line feed.
        self.add(set, *min, *max, if outer == Ending::Open { own } else { outer })?;
        let mut relaxed = parts.to_vec();
        relaxed[first] = Expr::Set(set.clone()).at_least(0);
        Some(Expr::Concat(relaxed))
    }

    /// Counts for a negative look-ahead such as `(?!.{255})`, if `pattern` reads nothing but its class.
    fn excess(&mut self, parts: &[Expr], pattern: &Expr, ending: Ending) -> bool {
        let [Expr::Repeat { body, min: min @ LEAST_COUNTED.., .. }] = parts else { return false };
        matches!(&**body, Expr::Set(set) if reads_only(pattern, set) && self.add(set, 0, min - 1, ending).is_some())
    }

    fn add(&mut self, set: &SymbolSet, least: u32, most: u32, ending: Ending) -> Option<()> {
        let skips_line_feed = ending == Ending::AtEndOrLastLineFeed;
        let known = self.count.unwrap_or(Count {
            least: 0,
            most: u32::MAX,
            is_of_chars: self.symbols == Symbols::Chars,
            skips_line_feed,
        });
        let is_exact = ending != Ending::Open && !(skips_line_feed && set.contains(LINE_FEED));
        (is_exact && known.skips_line_feed == skips_line_feed).then_some(())?;
        self.count = Some(Count { least: known.least.max(least), most: known.most.min(most), ..known });
        Some(())
    }
}

fn reads_only(expr: &Expr, allowed: &SymbolSet) -> bool {
    match expr {
        Expr::Set(set) => allowed.union(set) == *allowed,
        Expr::Look(..) => true,
        _ => expr.children().iter().all(|part| reads_only(part, allowed)),
    }
}

impl Automaton {
    /// The class that `count` does not count, if any is left. `Err` if a line feed shares its class with what is counted.
    pub(crate) fn uncounted_class(&self, count: &Count) -> Result<Option<ClassId>, ()> {
        let class = self.alphabet.class_of(LINE_FEED);
        if !count.skips_line_feed || self.states().all(|state| self.step(state, class) == StateId::DEAD) {
            Ok(None)
        } else if self.alphabet.sets()[class.index()] == SymbolSet::single(LINE_FEED) {
            Ok(Some(class))
        } else {
            Err(())
        }
    }

    /// For each state, the fewest symbols to the end of a match, without those of the `uncounted` class.
    pub(crate) fn distances_to_end(&self, uncounted: Option<ClassId>) -> Vec<u32> {
        let mut sources = vec![Vec::new(); self.state_count()];
        for state in self.states() {
            for (class, target) in self.alphabet.classes().zip(self.row(state)) {
                sources[target.index()].push((state, u32::from(Some(class) != uncounted)));
            }
        }
        let mut distances = vec![None; self.state_count()];
        let mut queue: VecDeque<_> =
            self.states().filter(|&state| self.accepts(state)).map(|state| (state, 0)).collect();
        while let Some((state, distance)) = queue.pop_front() {
            if distances[state.index()].is_none() {
                distances[state.index()] = Some(distance);
                for &(source, cost) in &sources[state.index()] {
                    if cost == 0 {
                        queue.push_front((source, distance))
                    } else {
                        queue.push_back((source, distance + 1))
                    }
                }
            }
        }
        distances.into_iter().map(Option::unwrap_or_default).collect()
    }
}
