//! A SIMD vector shares one record, and a shock must wait for the one before it. So the next shocks of many lives
//! queue by motion, and the queue with the most work waiting behind it runs next, in whole vectors.

use crate::numerics::lanes::LANES;
use crate::numerics::sample::rising_order;

pub(super) struct Queues(Vec<Queue>);

impl Queues {
    pub fn new(motions: usize) -> Self {
        Self(vec![Queue::default(); motions])
    }

    pub fn join(&mut self, motion: usize, chain: usize, passes_left: usize) {
        self.0[motion].join(chain, passes_left);
    }

    /// The motion to run, and the chains to run it on. Nothing once no chain waits.
    pub fn take_busiest(&mut self) -> Option<(usize, Vec<usize>)> {
        let motion = (0..self.0.len()).fold(0, |most, i| if self.0[i].work > self.0[most].work { i } else { most });
        Some((motion, self.0[motion].take_vectors())).filter(|(_, chains)| !chains.is_empty())
    }
}

/// The chains that wait for one motion.
#[derive(Clone, Default)]
struct Queue {
    chains: Vec<usize>,
    /// For each, the passes that are left in it.
    passes_left: Vec<f64>,
    work: f64,
}

impl Queue {
    fn join(&mut self, chain: usize, passes_left: usize) {
        self.chains.push(chain);
        self.passes_left.push(passes_left as f64);
        self.work += passes_left as f64;
    }

    /// Those that do not fill a vector wait for company, and they are the ones nearest their end.
    fn take_vectors(&mut self) -> Vec<usize> {
        let Self { chains, passes_left, .. } = std::mem::take(self);
        let order = rising_order(&passes_left);
        let (waiting, going) = order.split_at(if order.len() < LANES { 0 } else { order.len() % LANES });
        waiting.iter().for_each(|&i| self.join(chains[i], passes_left[i] as usize));
        going.iter().map(|&i| chains[i]).collect()
    }
}
