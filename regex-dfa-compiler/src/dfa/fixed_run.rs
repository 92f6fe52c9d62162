//! Finding the fields and layers of a language of one length.

use alloc::vec;
use alloc::vec::Vec;

use super::byte_view::{ByteView, Bytes};
use crate::construction::StateId;
use crate::construction::sorted::SortedSet;
use crate::shapes::{FixedRun, Layer};

/// Past this many layers, other shapes are faster.
const MOST_LAYERS: usize = 6;

/// Owns the data of a [`FixedRun`].
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the fields mirror the view")]
pub struct FixedRunData {
    pub len: usize,
    pub field_ends: u64,
    pub layers: Vec<Layer<Vec<u8>>>,
}

/// One range for each offset of a field.
type Path = Vec<(u8, u8)>;

impl FixedRunData {
    pub(crate) fn new(view: &ByteView) -> Option<Self> {
        let len = view.lengths.most.filter(|&most| most == view.lengths.least && (1..=64).contains(&most))?;
        let mut fields: Vec<Vec<Path>> = Vec::new();
        let mut field_ends = 0;
        let mut paths = vec![(Path::new(), view.automaton.start())];
        for offset in 0..len {
            paths = paths.iter().flat_map(|(path, state)| extensions(view, path, *state)).collect();
            if paths.len() > MOST_LAYERS {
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
            let (low, high) = fields.iter().flat_map(|paths| &paths[index % paths.len()]).copied().unzip();
            Layer { low, high }
        };
        Some(Self { len, field_ends, layers: (0..fields.iter().map(Vec::len).max()?).map(layer).collect() })
    }

    /// The borrowed form.
    #[inline(always)]
    #[must_use]
    pub fn view(&self) -> FixedRun<'_, Vec<u8>> {
        FixedRun { len: self.len, field_ends: self.field_ends, layers: &self.layers }
    }
}

fn extensions(view: &ByteView, path: &Path, state: StateId) -> Vec<(Path, StateId)> {
    let targets: SortedSet<_> = view.automaton.row(state).iter().copied().collect();
    let longer = targets.iter().copied().filter(|&target| target != StateId::DEAD).flat_map(|target| {
        let ranges = Bytes::matching(|byte| view.step(state, byte) == target).ranges();
        ranges.into_iter().map(move |range| ([path, &[range][..]].concat(), target))
    });
    longer.collect()
}
