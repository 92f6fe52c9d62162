//! The short strings that every match of a pattern holds, by which a set rules out most of its members.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::search::Atoms;

use super::factor::rate;
use crate::bytes::Bytes;
use crate::construction::{Expr, SymbolSet, Symbols};
use crate::encode::Arena;
use crate::sorted::{SortedMap, sort_by_key};

const LONGEST: usize = 8;

/// The most strings that a product of classes and choices is spelled out to, and that a clause may have.
const MOST_SPELLED: usize = 24;
const MOST_ATOMS: usize = 2000;

/// The first clause must be rarer than this, for each byte of text.
const RARE: f64 = 4e-3;

/// `ſ` and the Kelvin sign are cases of `s` and `k`, and would double the spellings of a word for each of
/// those. Instead they are atoms by themselves.
const STRAY_CASES: [(char, char); 2] = [('\u{17F}', 's'), ('\u{212A}', 'k')];

/// Folded strings, of which a match holds or is one.
#[derive(Clone, Default)]
struct Strings {
    list: Vec<Vec<u8>>,
    has_stray_cases: bool,
}

impl Strings {
    fn empty_string() -> Self {
        Self { list: vec![Vec::new()], has_stray_cases: false }
    }

    fn or(mut self, other: Self) -> Self {
        self.list.extend(other.list);
        Self { has_stray_cases: self.has_stray_cases | other.has_stray_cases, ..self }
    }

    fn then(&self, next: &Self) -> Option<Self> {
        let count = self.list.len() * next.list.len();
        (count <= MOST_SPELLED.max(self.list.len()).max(next.list.len())
            && self.list.iter().all(|head| head.len() < 4 * LONGEST))
        .then(|| Self {
            list: self
                .list
                .iter()
                .flat_map(|head| next.list.iter().map(move |tail| [&head[..], tail].concat()))
                .collect(),
            has_stray_cases: self.has_stray_cases | next.has_stray_cases,
        })
    }
}

/// Atoms, and about how often one of them occurs.
#[derive(Clone)]
pub(super) struct Clause(Strings, f64);

#[derive(Clone)]
enum Summary {
    /// Every match is one of these.
    Exactly(Strings),
    /// Every match holds an atom of each.
    Holds(Vec<Clause>),
}

pub(super) struct Finder {
    /// How common each folded byte is.
    rates: [f64; 256],
}

impl Finder {
    pub(super) fn new() -> Self {
        let rate =
            |byte: usize| rate(&Bytes::matching(|other| other | Atoms::FOLD == byte as u8)).clamp(0.02, 0.3);
        Self { rates: core::array::from_fn(rate) }
    }

    /// The two best clauses of `expr`, which has no look-around, if they rule much out.
    pub(super) fn clauses(&self, expr: &Expr, symbols: Symbols) -> Option<[Clause; 2]> {
        let clauses = self.held(self.summary(expr, symbols));
        let first = clauses.first().filter(|first| first.1 < RARE)?;
        Some([
            first.clone(),
            clauses.iter().find(|other| other.0.list != first.0.list).unwrap_or(first).clone(),
        ])
    }

    /// The clauses of `summary`, the rarest first.
    fn held(&self, summary: Summary) -> Vec<Clause> {
        let mut clauses = match summary {
            Summary::Exactly(strings) => self.clause(strings).into_iter().collect(),
            Summary::Holds(clauses) => clauses,
        };
        sort_by_key(&mut clauses, |clause| clause.1);
        clauses.truncate(3);
        clauses
    }

    fn clause(&self, strings: Strings) -> Option<Clause> {
        let rate = |atom: &[u8]| atom.iter().map(|&byte| self.rates[usize::from(byte)]).product::<f64>();
        let rarest = |string: &Vec<u8>| {
            let windows = string.windows(string.len().clamp(2, LONGEST));
            windows.min_by(|a, b| rate(a).total_cmp(&rate(b))).map(Vec::from)
        };
        let list: Vec<_> = strings.list.iter().map(rarest).collect::<Option<_>>()?;
        let total = list.iter().map(|atom| rate(atom)).sum();
        (list.len() <= MOST_ATOMS).then_some(Clause(Strings { list, ..strings }, total))
    }

    fn summary(&self, expr: &Expr, symbols: Symbols) -> Summary {
        match expr {
            Expr::Set(set) => spelled(set, symbols).map_or(Summary::Holds(Vec::new()), Summary::Exactly),
            Expr::Union(choices) => {
                self.either(choices.iter().map(|choice| self.summary(choice, symbols)).collect())
            }
            Expr::Repeat { body, min: 0, max: Some(1), .. } => {
                self.either(vec![self.summary(body, symbols), Summary::Exactly(Strings::empty_string())])
            }
            Expr::Repeat { min: 0, .. } => Summary::Holds(Vec::new()),
            Expr::Assert(_) | Expr::Look(..) => Summary::Exactly(Strings::empty_string()),
            Expr::Concat(_) | Expr::Group(..) | Expr::Repeat { .. } => {
                self.sequence(&expr.sequence(), symbols)
            }
        }
    }

    fn either(&self, choices: Vec<Summary>) -> Summary {
        let mut all = Strings::default();
        if choices.iter().all(|choice| matches!(choice, Summary::Exactly(_))) {
            for choice in choices {
                if let Summary::Exactly(strings) = choice {
                    all = all.or(strings);
                }
            }
            return Summary::Exactly(all);
        }
        for choice in choices {
            let Some(Clause(strings, _)) = self.held(choice).into_iter().next() else {
                return Summary::Holds(Vec::new());
            };
            all = all.or(strings);
        }
        Summary::Holds(self.clause(all).into_iter().collect())
    }

    fn sequence(&self, parts: &[&Expr], symbols: Symbols) -> Summary {
        let (mut run, mut clauses, mut is_exact) = (Strings::empty_string(), Vec::new(), true);
        let mut add = |summary: &Summary| {
            let (next, held) = match summary {
                Summary::Exactly(next) => match run.then(next) {
                    Some(longer) => return run = longer,
                    None => (next.clone(), &[][..]),
                },
                Summary::Holds(held) => (Strings::empty_string(), &held[..]),
            };
            clauses.extend(
                self.clause(core::mem::replace(&mut run, next)).into_iter().chain(held.iter().cloned()),
            );
            is_exact = false;
        };
        for part in parts {
            if let Expr::Repeat { body, min: min @ 1.., max, .. } = part {
                let (body, count) = (self.summary(body, symbols), (*min).min(LONGEST as u32));
                (0..count).for_each(|_| add(&body));
                if *max != Some(count) {
                    // Whatever lies between, the last copy comes right before the next part.
                    add(&Summary::Holds(Vec::new()));
                    add(&body);
                }
            } else {
                add(&self.summary(part, symbols));
            }
        }
        if is_exact {
            return Summary::Exactly(run);
        }
        clauses.extend(self.clause(run));
        Summary::Holds(self.held(Summary::Holds(clauses)))
    }
}

fn folded(char: char) -> Vec<u8> {
    char.encode_utf8(&mut [0; 4]).bytes().map(|byte| byte | Atoms::FOLD).collect()
}

/// The members of a small `set`.
fn spelled(set: &SymbolSet, symbols: Symbols) -> Option<Strings> {
    let members = set.ranges().iter().flat_map(|&(first, last)| first..=last);
    let mut strings = Strings::default();
    for (count, symbol) in
        members.take_while(|&symbol| symbols == Symbols::Chars || symbol <= 0xFF).enumerate()
    {
        let char = char::from_u32(symbol).filter(|_| count < 12)?;
        let bytes = if symbols == Symbols::Chars { folded(char) } else { vec![symbol as u8 | Atoms::FOLD] };
        if STRAY_CASES.iter().any(|&(stray, usual)| char == stray && set.contains(usual.into())) {
            strings.has_stray_cases = true;
        } else if !strings.list.contains(&bytes) {
            strings.list.push(bytes);
        }
    }
    (strings.list.len() <= 4).then_some(strings)
}

/// The table for some members, each given by its index, in order.
pub(super) fn table<'a>(members: &[(usize, [Clause; 2])], arena: &'a Arena) -> Atoms<'a> {
    let (strays, mut entries) = (STRAY_CASES.map(|(stray, _)| folded(stray)), Vec::new());
    let (mut known, mut seconds) = (SortedMap::default(), Vec::new());
    for (index, [Clause(first, _), Clause(second, _)]) in members {
        seconds.resize(*index, 0);
        seconds.push(*known.get_or_add((&second.list, second.has_stray_cases), || *index as u32));
        for (strings, clause) in [(first, 2 * *index as u32), (second, 2 * seconds[*index] + 1)] {
            let atoms = strings.list.iter().chain(strays.iter().filter(|_| strings.has_stray_cases));
            entries.extend(atoms.map(|atom| (&atom[..], clause)));
        }
    }
    let number = |bytes: &[u8]| bytes.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte));
    // A length that no atom has never passes, and none is tested further back than it reaches.
    let unknown = (0..LONGEST)
        .fold(0_u64, |word, length| word | 0x0101_0101_0101_0101 >> (8 * (LONGEST - 1 - length)) << length);
    let mut pairs = vec![unknown; (entries.len() * 8).next_power_of_two().clamp(256, 4096)];
    let slots = (2 * entries.len()).next_power_of_two().min(1 << 20);
    for (atom, _) in &entries {
        for (distance, pair) in atom.windows(2).rev().enumerate() {
            let place = Atoms::hash(number(pair), pairs.len());
            pairs[place] &= !(1 << (8 * distance + atom.len() - 2));
        }
    }
    let mut entries: Vec<_> = entries
        .iter()
        .map(|&(atom, clause)| (Atoms::hash(number(atom), slots), number(atom), clause))
        .collect();
    entries.sort_unstable();
    entries.dedup();
    let bounds: Vec<_> =
        (0..=slots).map(|slot| entries.partition_point(|entry| entry.0 < slot) as u32).collect();
    let bytes = |words: &mut dyn Iterator<Item = u64>| {
        arena.list(&words.flat_map(u64::to_le_bytes).collect::<Vec<_>>())
    };
    Atoms {
        pairs: bytes(&mut pairs.into_iter()),
        bounds: arena.cells(&bounds),
        members: arena.cells(&members.iter().map(|member| member.0 as u32).collect::<Vec<_>>()),
        seconds: arena.cells(&seconds),
        keys: bytes(&mut entries.iter().map(|entry| entry.1)),
        clauses: arena.cells(&entries.iter().map(|entry| entry.2).collect::<Vec<_>>()),
    }
}
