//! The plan of a lexer's fast path: direct code for each state.

use alloc::vec;
use alloc::vec::Vec;

use super::conflicts::Ranking;
use super::draft::{ByKind, Draft};
use super::keywords::{self, Keywords};
use super::look_ahead::Decisions;
use super::shortlist::share;
use super::{ActionId, Block, KeywordTable, Move, OperatorTable, Rules, Shortlist, literals, operators};
use crate::bytes::Bytes;
use crate::construction::{Automaton, Budget, ClassId, Expr, Haystack, RuleId, StateId, Symbols};
use crate::encode::Arena;
use crate::sorted::{SortedMap, SortedSet};
use regex_dfa_tables::context::Kind;
use regex_dfa_tables::lexer::LookAhead;

/// Direct code for more states than this takes the compiler too long.
const MOST_STATES: usize = 2000;

/// A fast path.
#[derive(Clone, Debug)]
pub struct Scanner<'a> {
    /// One for each state, and after them one for each distinct start.
    pub blocks: Vec<Block>,
    /// The block for each mode and kind behind.
    pub starts: Vec<StateId>,
    /// The sets whose runs are found ahead of time.
    pub window: Vec<Bytes>,
    /// One of those sets, and the state whose non-ASCII characters its runs also take.
    pub window_chars: Option<(usize, StateId)>,
    /// The keyword tables.
    pub keywords: Vec<KeywordTable<'a>>,
    /// The operator tables.
    pub operators: Vec<OperatorTable<'a>>,
}

/// What a fast path is planned from.
pub(super) struct Source<'s> {
    pub rules: &'s Rules,
    pub exprs: &'s [Expr],
    pub draft: &'s Draft,
    pub ranking: &'s Ranking,
    pub ahead: Option<&'s Decisions<'s>>,
    pub looks_behind: bool,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(source: &Source, budget: &mut Budget, arena: &'a Arena) -> Option<Self> {
        let &Source { rules, exprs, draft, ranking, ahead, looks_behind } = source;
        let keywords = Keywords::new(rules, exprs, draft, ranking, arena);
        let defer = |label: usize| ahead.map_or(Move::General, |ahead| Move::Decide(ahead.verdicts[label]));
        let decide = |ended: &[RuleId]| {
            let others = keywords.others(ended);
            let Some(rule) = ranking.winner(&others) else {
                return (!others.is_empty()).then_some(Move::General);
            };
            let action = rules.list[rule.index()].action;
            Some(keywords.tables.place(&rule).map_or(Move::Emit(action), Move::EmitName))
        };
        let (automaton, endings) = draft
            .labelled(budget, decide, defer)
            .ok()
            .filter(|(automaton, _)| automaton.state_count() <= MOST_STATES)?;

        let planner =
            Planner::new(&automaton, &endings, &keywords, ahead.map(|ahead| ahead.table), rules.input);
        let blocks = core::iter::once(Block::default())
            .chain(automaton.states().map(|state| planner.block(state, true)))
            .collect();
        let mut scanner = Self {
            blocks,
            starts: Vec::new(),
            window: Vec::new(),
            window_chars: None,
            keywords: Vec::new(),
            operators: Vec::new(),
        };
        let mut entries = SortedMap::default();
        for &start in &automaton.starts {
            let entry = *entries.get_or_add(start, || {
                // Where the start depends on what is behind, blanks may change it.
                let blanks = planner.blanks(start, rules.skip).filter(|_| !looks_behind);
                let step = |state, byte: u8| automaton.step(state, planner.byte_classes[usize::from(byte)]);
                let blank = step(start, b' ');
                let blanks_are_one_token =
                    blanks.iter().flat_map(Bytes::iter).all(|byte| step(blank, byte) == blank);
                scanner.add_entry(
                    Block { blanks, blanks_are_one_token, ..planner.block(start, false) },
                    rules.skip,
                    arena,
                )
            });
            scanner.starts.push(entry);
        }
        literals::collapse(&mut scanner.blocks[..automaton.state_count()]);
        scanner.keywords = keywords.tables.into_iter().map(|(_, table)| table).collect();
        scanner.window = scanner.commonest_runs();
        scanner.window_chars = scanner.unicode_name();
        for entry in entries.iter().map(|(_, entry)| entry.index()) {
            scanner.blocks[entry].shortlist = Shortlist::new(&scanner.blocks[entry]);
        }
        Some(scanner)
    }

    /// The index of the window's set that finds the run or the blanks of `block`.
    #[must_use]
    pub fn window_set(&self, block: &Block) -> Option<usize> {
        let index = self.window.iter().position(|&set| Some(set) == block.run.or(block.blanks))?;
        let owner =
            self.window_chars.filter(|chars| chars.0 == index).map(|chars| &self.blocks[chars.1.index()]);
        owner.is_none_or(|owner| owner.char_run == block.char_run).then_some(index)
    }

    /// A state after a token's first byte whose run is in the window, and goes on beyond ASCII.
    fn unicode_name(&self) -> Option<(usize, StateId)> {
        let start = &self.blocks[self.starts[0].index()];
        start.arms.iter().find_map(|&(_, step)| {
            let Move::Go(state) = step else { return None };
            let block = &self.blocks[state.index()];
            let is_name = !block.char_run.is_empty() && block.run != start.blanks;
            Some((self.window_set(block).filter(|_| is_name)?, state))
        })
    }

    /// A start gets a block of its own, since a loop may lead back to its state in mid-token.
    fn add_entry(&mut self, mut block: Block, skip: ActionId, arena: &'a Arena) -> StateId {
        let id = StateId(self.blocks.len() as u32);
        let lookup = Move::Operator(self.operators.len());
        self.operators.extend(operators::extract(&mut block, &self.blocks, skip, lookup, arena));
        self.blocks.push(block);
        id
    }

    /// The runs likeliest to make up whole tokens: blanks, and the widest of those that a token's
    /// first byte leads to. Runs as narrow as digits are too short to be worth it.
    fn commonest_runs(&self) -> Vec<Bytes> {
        let start = &self.blocks[self.starts[0].index()];
        let (mut blanks, mut names, mut texts) = (start.blanks, Vec::new(), Vec::new());
        for (first, step) in &start.arms {
            let Move::Go(state) = step else { continue };
            let Some(run) = self.blocks[state.index()].run else { continue };
            match (run.count(), run.has(b' ')) {
                (..=20, true) => blanks = blanks.or(Some(run)),
                (21.., false) if first.count() > 10 => names.push((share(first), run)),
                (21.., _) => texts.push((share(first), run)),
                _ => {}
            }
        }
        // Beside names, anything else is rare. Texts alone are too long to gain from a window.
        let runs = if !names.is_empty() || blanks.is_none() { names } else { texts };

        blanks.into_iter().chain(runs.into_iter().max_by_key(|run| run.0).map(|run| run.1)).collect()
    }
}

struct Planner<'a> {
    automaton: &'a Automaton,
    endings: &'a [ByKind<Move>],
    ahead: Option<LookAhead<'a>>,
    input: Haystack,
    /// Where a non-ASCII spelling of a keyword, such as `ſelect`, branches off.
    rare_spellings: SortedSet<(StateId, ClassId)>,
    byte_classes: [ClassId; 256],
    wide_classes: SortedSet<ClassId>,
}

impl<'a> Planner<'a> {
    fn new(
        automaton: &'a Automaton,
        endings: &'a [ByKind<Move>],
        keywords: &Keywords,
        ahead: Option<LookAhead<'a>>,
        input: Haystack,
    ) -> Self {
        let alphabet = &automaton.alphabet;
        let mut rare_spellings = SortedSet::default();
        let is_wide = |range: &&(u32, u32)| range.1 >= 0x80;
        for word in keywords
            .words
            .iter()
            .flat_map(|(_, words)| words)
            .filter(|word| word.iter().any(|set| set.ranges().iter().any(|range| is_wide(&range))))
        {
            for (set, states) in
                word.iter().zip(keywords::trail(automaton, automaton.starts.iter().copied(), word))
            {
                for (_, _, class) in set
                    .ranges()
                    .iter()
                    .filter(is_wide)
                    .flat_map(|&(first, last)| alphabet.runs_in(first.max(0x80), last))
                {
                    rare_spellings.extend(states.iter().map(|&state| (state, class)));
                }
            }
        }
        let last = if input == Haystack::Text { char::MAX.into() } else { alphabet.symbols.last() };
        let wide_classes = alphabet.runs_in(0x80, last).map(|run| run.2).collect();
        let byte_classes = core::array::from_fn(|byte| alphabet.class_of(byte as u32));
        Self { automaton, endings, ahead, input, rare_spellings, byte_classes, wide_classes }
    }

    fn ending(&self, state: StateId) -> &ByKind<Move> {
        &self.endings[self.automaton.labels[state.index()].index()]
    }

    /// The move that ends the token. Where assertions decide whether one ends, earlier ends are not
    /// kept track of.
    fn stop(&self, state: StateId, ahead: Kind) -> Move {
        let ending = self.ending(state);
        ending[ahead as usize].unwrap_or(if ending.iter().any(Option::is_some) {
            Move::General
        } else {
            Move::Fail
        })
    }

    fn step(&self, state: StateId, class: ClassId) -> Move {
        match self.automaton.step(state, class) {
            StateId::DEAD => {
                match (self.stop(state, self.automaton.alphabet.kinds[class.index()].ahead), self.ahead) {
                    // Most look-aheads are settled by one symbol.
                    (open @ Move::Decide(verdict), Some(ahead)) => {
                        match ahead.step(verdict as usize, class.index(), self.automaton.alphabet.len()) {
                            0 => Move::General,
                            action if action < ahead.first_open => Move::Emit(ActionId(action as u32)),
                            _ => open,
                        }
                    }
                    (step, _) => step,
                }
            }
            next => Move::Go(next),
        }
    }

    /// The bytes of a skipped run with a space in it, if it is lexed alike from any symbol on.
    fn blanks(&self, start: StateId, skip: ActionId) -> Option<Bytes> {
        let step = |state, class| self.automaton.step(state, class);
        let blank = step(start, self.byte_classes[usize::from(b' ')]);
        let is_plain = self.ending(blank).iter().all(|&ending| ending == Some(Move::Emit(skip)))
            && self.automaton.alphabet.classes().all(|class| match step(blank, class) {
                StateId::DEAD => true,
                next => next == blank && step(start, class) == blank,
            });
        is_plain.then(|| {
            Bytes::matching(|byte| {
                byte.is_ascii() && step(start, self.byte_classes[usize::from(byte)]) == blank
            })
        })
    }

    fn wide_step(&self, state: StateId, class: ClassId) -> Move {
        if self.rare_spellings.contains(&(state, class)) { Move::General } else { self.step(state, class) }
    }

    fn block(&self, state: StateId, can_run: bool) -> Block {
        let symbols = self.automaton.alphabet.symbols;
        let mut wide = SortedMap::<_, Vec<_>>::default();
        for &class in self.wide_classes.iter() {
            wide.get_or_add(self.wide_step(state, class), Vec::new).push(class);
        }
        let stay = Some(Move::Go(state)).filter(|_| can_run);
        let is_text = self.input == Haystack::Text;
        let non_ascii = match wide[..] {
            [(only, _)] if is_text && Some(only) == stay => only,
            [(Move::Go(next), _)] if is_text => Move::GoChar(next),
            [(only, _)] if !matches!(only, Move::Go(_)) => only,
            _ => Move::Decode,
        };
        let steps: Vec<_> = self.automaton.alphabet.classes().map(|class| self.step(state, class)).collect();
        let mut arms = SortedMap::<_, Bytes>::default();
        for (byte, class) in self.byte_classes.iter().enumerate() {
            let step =
                if byte < 0x80 || symbols == Symbols::Bytes { steps[class.index()] } else { non_ascii };
            arms.get_or_add(step, Bytes::default).insert(byte as u8, byte as u8);
        }

        let decodes = arms.get(&Move::Decode).is_some();
        let char_run =
            stay.filter(|_| decodes && is_text).and_then(|stay| wide.remove(&stay)).unwrap_or_default();
        let mut narrow_run = vec![0; if char_run.is_empty() { 0 } else { 256 }];
        for (first, last, class) in self.automaton.alphabet.runs_in(0, 0x7FF).filter(|_| !char_run.is_empty())
        {
            let (ascii_stays, wide_stays) = (Some(steps[class.index()]) == stay, char_run.contains(&class));
            for char in (first as usize..=last as usize)
                .filter(|&char| if char < 0x80 { ascii_stays } else { wide_stays })
            {
                narrow_run[char / 8] |= 1 << (char % 8);
            }
        }
        let ending = self.ending(state);
        let constant =
            Some(ending[Kind::Edge as usize]).filter(|first| ending.iter().all(|other| other == first));
        let accepts = if let Some(Some(Move::Emit(action))) = constant { Some(action) } else { None };
        let is_plain =
            |step: &Move| matches!(step, Move::Go(_)) || *step == accepts.map_or(Move::Fail, Move::Emit);
        let has_rare_spelling =
            self.wide_classes.iter().any(|&class| self.rare_spellings.contains(&(state, class)));
        Block {
            literal: None,
            accepts,
            at_end: self.stop(state, Kind::Edge),
            mark: constant.unwrap_or(Some(Move::General)),
            is_bytewise: (accepts.is_some() || constant == Some(None))
                && arms.iter().all(|(step, _)| is_plain(step))
                && !has_rare_spelling,
            settled: constant.flatten().filter(|only| arms.iter().all(|(step, _)| step == only)),
            run: stay.and_then(|stay| arms.remove(&stay)),
            char_run,
            narrow_run,
            blanks: None,
            blanks_are_one_token: false,
            shortlist: None,
            wide: wide.into_iter().filter(|_| decodes).map(|(step, classes)| (classes, step)).collect(),
            arms: arms.into_iter().map(|(step, bytes)| (bytes, step)).collect(),
        }
    }
}
