//! The accepted strings in order of length.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::{Automaton, Error};
use crate::construction::{self, Budget, StateId};

impl Automaton {
    /// The accepted strings, shortest first, and in order of code points within a length.
    ///
    /// It keeps a set of states for each length so far. If these pass the limit on work, the last
    /// item is an error.
    pub fn strings(&self) -> impl Iterator<Item = Result<String, Error>> {
        let automaton = &self.inner;
        let mut sources = vec![Vec::new(); automaton.state_count()];
        for state in automaton.states() {
            for target in automaton.row(state).iter().filter(|&&target| target != StateId::DEAD) {
                if sources[target.index()].last() != Some(&state) {
                    sources[target.index()].push(state);
                }
            }
        }
        let accepting = automaton.states().filter(|&state| automaton.accepts(state)).collect();
        Strings { automaton, sources, finishing: vec![accepting], path: None, budget: Budget::default() }
    }
}

struct Strings<'a> {
    automaton: &'a construction::Automaton,
    sources: Vec<Vec<StateId>>,
    /// For each `n` up to the current length, the states that accept some string of length `n`.
    finishing: Vec<Vec<StateId>>,
    /// The last string given, with the state before each character.
    path: Option<Vec<(StateId, char)>>,
    budget: Budget,
}

impl Strings<'_> {
    /// The least character from `least` on after which `left` more can finish, and its target.
    fn first_move(&self, state: StateId, least: u32, left: usize) -> Option<(char, StateId)> {
        let last = u32::from(char::MAX);
        let runs = (least <= last).then(|| self.automaton.alphabet.runs_in(least, last))?;
        runs.map(|(first, last, class)| (first..=last, self.automaton.step(state, class))).find_map(
            |(mut run, target)| {
                self.finishing[left].binary_search(&target).ok()?;
                Some((run.find_map(char::from_u32)?, target))
            },
        )
    }

    /// Extends `path`, which has reached `state`, to the least string of the current length.
    fn complete(&self, path: &mut Vec<(StateId, char)>, mut state: StateId) -> Option<()> {
        for left in (0..self.finishing.len() - 1 - path.len()).rev() {
            let (char, target) = self.first_move(state, 0, left)?;
            path.push((core::mem::replace(&mut state, target), char));
        }
        Some(())
    }

    /// Turns `path` into the next string of its length.
    fn advance(&self, path: &mut Vec<(StateId, char)>) -> Option<()> {
        loop {
            let (state, char) = path.pop()?;
            if let Some((char, target)) =
                self.first_move(state, u32::from(char) + 1, self.finishing.len() - 2 - path.len())
            {
                path.push((state, char));
                return self.complete(path, target);
            }
        }
    }

    fn lengthen(&mut self) -> Result<(), Error> {
        let last = self.finishing.last().into_iter().flatten();
        let mut longer: Vec<_> = last.flat_map(|state| &self.sources[state.index()]).copied().collect();
        self.budget.spend(20 + longer.len() * 15).inspect_err(|_| self.finishing.clear())?;
        longer.sort_unstable();
        longer.dedup();
        self.finishing.push(longer);
        Ok(())
    }
}

impl Iterator for Strings<'_> {
    type Item = Result<String, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let start = self.automaton.start();
        loop {
            let has_start =
                self.finishing.last().filter(|states| !states.is_empty())?.binary_search(&start).is_ok();
            let (mut path, is_first) = self.path.take().map_or((Vec::new(), true), |path| (path, false));
            let found = if is_first {
                has_start.then(|| self.complete(&mut path, start)).flatten()
            } else {
                self.advance(&mut path)
            };
            if found.is_some() {
                return Some(Ok(self.path.insert(path).iter().map(|(_, char)| char).collect()));
            }
            if let Err(error) = self.lengthen() {
                return Some(Err(error));
            }
        }
    }
}
