//! Numbers for distinct lists of numbers.

use alloc::vec;
use alloc::vec::Vec;

const FREE: u32 = u32::MAX;

/// Gives each distinct list the next number. A general hash map is many times slower when it is
/// not optimised, and this is the construction's innermost loop.
#[derive(Clone, Debug)]
pub struct Interner {
    items: Vec<u32>,
    /// Where each list starts, and after them where the last one ends.
    bounds: Vec<usize>,
    /// A hash and a list's number. At most half are taken.
    slots: Vec<(u32, u32)>,
}

impl Interner {
    /// No lists yet.
    #[expect(clippy::new_without_default, reason = "nothing is generic over it")]
    pub fn new() -> Self {
        Self { items: Vec::new(), bounds: vec![0], slots: vec![(0, FREE); 16] }
    }

    pub(crate) fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    /// The list with number `id`.
    pub fn get(&self, id: usize) -> &[u32] {
        &self.items[self.bounds[id]..self.bounds[id + 1]]
    }

    /// The number of `list`, which is the old count if the list is new.
    pub fn intern(&mut self, list: &[u32]) -> usize {
        let (mut hash, mut index) = (list.len() as u64, 0);
        while index < list.len() {
            hash = (hash ^ hash >> 29 ^ list[index] as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
            index += 1;
        }
        let hash = (hash >> 32) as u32;
        let (slots, mask) = (&self.slots[..], self.slots.len() - 1);
        let mut slot = hash as usize & mask;
        while slots[slot].1 != FREE {
            if slots[slot].0 == hash && self.get(slots[slot].1 as usize) == list {
                return slots[slot].1 as usize;
            }
            slot = (slot + 1) & mask;
        }
        let id = self.len();
        self.slots[slot] = (hash, id as u32);
        self.items.extend_from_slice(list);
        self.bounds.push(self.items.len());
        if id * 2 > mask {
            self.grow();
        }
        id
    }

    fn grow(&mut self) {
        let mut slots = vec![(0, FREE); self.slots.len() * 2];
        let mask = slots.len() - 1;
        for &entry in self.slots.iter().filter(|entry| entry.1 != FREE) {
            let mut slot = entry.0 as usize & mask;
            while slots[slot].1 != FREE {
                slot = (slot + 1) & mask;
            }
            slots[slot] = entry;
        }
        self.slots = slots;
    }
}
