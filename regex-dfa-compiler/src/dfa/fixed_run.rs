//! Finding the fields and layers of a language of one length.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::dfa::{FixedRun, Layer};

use super::byte_view::ByteView;
use crate::bytes::Bytes;
use crate::construction::StateId;
use crate::encode::Arena;
use crate::sorted::SortedSet;

/// One range for each offset of a field.
type Path = Vec<(u8, u8)>;

pub(super) fn fixed_run<'a>(view: &ByteView, arena: &'a Arena) -> Option<FixedRun<'a>> {
    let len = view.lengths.most.filter(|&most| most == view.lengths.least && (1..=64).contains(&most))?;
    let mut fields: Vec<Vec<Path>> = Vec::new();
    let mut field_ends = 0;
    let mut paths = vec![(Path::new(), view.automaton.start())];
    for offset in 0..len {
        paths = paths.iter().flat_map(|(path, state)| extensions(view, path, *state)).collect();
        if paths.len() > FixedRun::MOST_LAYERS {
            return None;
        }
        // Where all paths meet, what follows is independent of what came before.
        let state = paths.first()?.1;
        if paths.iter().all(|(_, other)| *other == state) {
            fields.push(paths.into_iter().map(|(path, _)| path).collect());
            field_ends |= 1 << offset;
            paths = vec![(Path::new(), state)];
        }
    }
    let layer = |index: usize| {
        let (low, high): (Vec<_>, Vec<_>) =
            fields.iter().flat_map(|paths| &paths[index % paths.len()]).copied().unzip();
        Layer { low: arena.list(&low), high: arena.list(&high) }
    };
    let layers: Vec<_> = (0..fields.iter().map(Vec::len).max()?).map(layer).collect();
    Some(FixedRun { len, field_ends, layers: arena.list(&layers) })
}

fn extensions(view: &ByteView, path: &Path, state: StateId) -> Vec<(Path, StateId)> {
    let targets: SortedSet<_> = view.automaton.row(state).iter().copied().collect();
    let longer = targets.iter().copied().filter(|&target| target != StateId::DEAD).flat_map(|target| {
        let ranges = Bytes::matching(|byte| view.step(state, byte) == target).ranges();
        ranges.into_iter().map(move |range| ([path, &[range][..]].concat(), target))
    });
    longer.collect()
}
