//! The CUREE spring.
//!
//! The force is a secant stiffness times the displacement, plus an offset. An elastic spring has its envelope's secant
//! and no offset. A yielded one has its unloading slope, so its offset stays as it is until a bound pushes it, and between
//! its past extremes the bounds are straight lines: mostly the pinching lines alone. That is most of any record, so these
//! have short paths, with no peak to track and no branch to change.

mod envelope;
mod side;

use super::{FAR, Layer, Lines, Rule, ZERO};
use crate::numerics::lanes::{LANES, gather, splat};
use crate::structure::{CureeLaw, Law};
use envelope::{Envelope, parabola_end_mm, secant_parabola};
use side::{Side, as_offset};
use wide::f32x4;

const NO_LINES: Lines = Lines { intercept: ZERO, slope: ZERO };

/// Which lanes have yielded: all, none or some.
#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Yielded,
    Elastic,
    Mixed,
}

/// Its lines bound the offset, and are zero in a lane that is elastic or has failed.
#[repr(C)] // Keeps what the short paths read together at the front.
pub struct CureeLanes {
    displacement: f32x4,
    offset: f32x4,
    /// The short paths hold between these displacements, the greater first.
    calm: [f32x4; 2],
    /// Between these, the reloading lines and the ramp can be left out too.
    pinched: [f32x4; 2],
    stage: Stage,
    /// Factors on 1, the displacement's size and its square.
    secant: [f32x4; 3],
    pinching: Lines,
    sides: [Side; 2],
    peak: f32x4,
    /// A mask: the lane has never yielded.
    elastic: f32x4,
    parabola_end: f32x4,
    elastic_limit: f32x4,
    failure: f32x4,
    /// As an offset, it is level.
    ramp: f32x4,
    envelope: Envelope,
    laws: [CureeLaw; LANES],
}

impl Rule for CureeLanes {
    fn of_line(layers: &[Layer]) -> Vec<Self> {
        let of_layer = |layer: &Layer| {
            let [Law::Curee(a), Law::Curee(b), Law::Curee(c), Law::Curee(d)] = *layer else { return None };
            Some(Self::new([a, b, c, d]))
        };
        layers.iter().filter_map(of_layer).collect()
    }

    #[inline(always)]
    fn step(&mut self, displacement: f32x4) -> f32x4 {
        if self.stage == Stage::Yielded && is_between(displacement, &self.pinched) {
            let bounds = (self.pinching.at(displacement), self.pinching.mirrored_at(displacement));
            return self.push_offset(displacement, bounds) + self.secant[0] * displacement;
        }
        if !is_between(displacement, &self.calm) {
            return self.step_anywhere(displacement);
        }
        let along_secant = self.along_secant(displacement);
        if self.stage == Stage::Elastic {
            return along_secant;
        }
        self.push_offset(displacement, self.straight_bounds(displacement)) + along_secant
    }

    fn peak(&self) -> f32x4 {
        self.peak
    }

    fn retire(&mut self, lanes: f32x4) {
        (self.displacement, self.peak) = (self.displacement & !lanes, self.peak & !lanes);
        self.switch_off(lanes);
        self.take_stock();
    }

    fn visit_memory(&mut self, visit: &mut dyn FnMut(&mut f32x4)) {
        let Self { displacement, offset, elastic, failure, ramp, pinching: Lines { intercept, slope }, .. } = self;
        [displacement, offset, elastic, failure, ramp, intercept, slope].into_iter().for_each(&mut *visit);
        self.secant.iter_mut().for_each(&mut *visit);
        for Side { reloading: Lines { intercept, slope }, pinched_to, envelope_from, steep_from, unloading } in
            &mut self.sides
        {
            [intercept, slope, pinched_to, envelope_from, steep_from, unloading].into_iter().for_each(&mut *visit);
        }
        self.take_stock();
    }
}

impl CureeLanes {
    fn new(laws: [CureeLaw; LANES]) -> Self {
        let of = |value: fn(&CureeLaw) -> f64| gather(|lane| value(&laws[lane]).min(FAR.into()));
        let (envelope_from, parabolas) = (of(|law| law.pinch_end_mm), laws.each_ref().map(secant_parabola));
        let mut springs = Self {
            displacement: ZERO,
            offset: ZERO,
            calm: [ZERO; 2],
            pinched: [ZERO; 2],
            stage: Stage::Elastic,
            secant: [0, 1, 2].map(|power| gather(|lane| parabolas[lane][power])),
            pinching: NO_LINES,
            sides: [Side {
                reloading: NO_LINES,
                pinched_to: splat(FAR),
                envelope_from,
                steep_from: splat(FAR),
                unloading: ZERO,
            }; 2],
            peak: ZERO,
            elastic: !ZERO,
            parabola_end: of(parabola_end_mm),
            elastic_limit: of(CureeLaw::elastic_limit_mm),
            failure: of(|law| law.failure_mm),
            ramp: of(|law| law.ramp().intercept_kn),
            envelope: Envelope::new(&laws),
            laws,
        };
        springs.take_stock();
        springs
    }

    #[inline(always)]
    fn along_secant(&self, displacement: f32x4) -> f32x4 {
        let size = displacement.abs();
        (self.secant[0] + size * (self.secant[1] + size * self.secant[2])) * displacement
    }

    /// The upper and the lower, without the envelope.
    #[inline(always)]
    fn straight_bounds(&self, displacement: f32x4) -> (f32x4, f32x4) {
        let [up, down] = &self.sides;
        let reload_up = up.reloading.at(displacement).fast_min(self.ramp);
        let reload_down = down.reloading.mirrored_at(displacement).fast_max(-self.ramp);
        (
            self.pinching.at(displacement).fast_max(reload_up),
            self.pinching.mirrored_at(displacement).fast_min(reload_down),
        )
    }

    #[inline(always)]
    fn push_offset(&mut self, displacement: f32x4, (upper, lower): (f32x4, f32x4)) -> f32x4 {
        (self.displacement, self.offset) = (displacement, self.offset.fast_max(lower).fast_min(upper));
        self.offset
    }

    /// The offset before its bounds act. It is far past a steep line that the lane was on.
    #[inline(always)]
    fn trial(&self, displacement: f32x4) -> f32x4 {
        let steep = [displacement.simd_gt(self.sides[0].steep_from), (-displacement).simd_gt(self.sides[1].steep_from)];
        let (upper, lower) = self.straight_bounds(self.displacement);
        let follows = [steep[0] & self.offset.simd_ge(upper), steep[1] & self.offset.simd_le(lower)];
        self.offset + (follows[0] & splat(FAR)) - (follows[1] & splat(FAR))
    }

    #[inline(never)]
    fn step_anywhere(&mut self, displacement: f32x4) -> f32x4 {
        let (size, along_secant, trial) =
            (displacement.abs(), self.along_secant(displacement), self.trial(displacement));
        (self.displacement, self.peak) = (displacement, self.peak.fast_max(size));
        // The size differs from the displacement in its sign bit alone.
        let envelope = (self.envelope.at(size) ^ (displacement ^ size)) - along_secant;
        let [up, down] = &self.sides;
        let past = [displacement.simd_gt(up.envelope_from), (-displacement).simd_gt(down.envelope_from)];
        let (upper, lower) = self.straight_bounds(displacement);
        let (upper, lower) = (past[0].select(envelope, upper), past[1].select(envelope, lower));
        self.offset =
            self.elastic.select(size.simd_gt(self.parabola_end) & envelope, trial.fast_max(lower).fast_min(upper));
        let force = self.offset + along_secant;

        let yields = self.elastic & size.simd_gt(self.elastic_limit);
        let on_bound = [!self.elastic & trial.simd_ge(upper), !self.elastic & trial.simd_le(lower)];
        let on_envelope = [past[0] & (on_bound[0] | yields), past[1] & (on_bound[1] | yields)];
        let released = [up.unloading & on_bound[1], down.unloading & on_bound[0]];
        let arrives = (on_envelope[0] & !up.unloading) | (on_envelope[1] & !down.unloading);
        let fails = size.simd_ge(self.failure);
        self.sides[0].envelope_from = on_envelope[0].select(size, self.sides[0].envelope_from);
        self.sides[1].envelope_from = on_envelope[1].select(size, self.sides[1].envelope_from);
        if yields.any() {
            self.start_to_yield(yields, force);
        }
        if (arrives | released[0] | released[1] | fails).any() {
            self.change_branch(on_envelope, released, fails);
        }
        self.update_calm();
        force & !fails
    }

    #[cold]
    #[inline(never)]
    fn start_to_yield(&mut self, lanes: f32x4, force: f32x4) {
        let slope = gather(|lane| self.laws[lane].unloading_kn_mm());
        let pinching = Lines::gather(|lane| as_offset(self.laws[lane].parameters.pinching(), &self.laws[lane]));
        self.elastic &= !lanes;
        self.offset = lanes.select(force - slope * self.displacement, self.offset);
        self.secant = [lanes.select(slope, self.secant[0]), !lanes & self.secant[1], !lanes & self.secant[2]];
        let [up, down] = &mut self.sides;
        for lines in [&mut self.pinching, &mut up.reloading, &mut down.reloading] {
            lines.intercept = lanes.select(pinching.intercept, lines.intercept);
            lines.slope = lanes.select(pinching.slope, lines.slope);
        }
    }

    /// What happens a few dozen times in a record, and so can afford scalar arithmetic.
    #[cold]
    #[inline(never)]
    fn change_branch(&mut self, on_envelope: [f32x4; 2], released: [f32x4; 2], fails: f32x4) {
        for index in [0, 1] {
            let (side, on_envelope, released) = (&mut self.sides[index], on_envelope[index], released[index]);
            side.unloading = (side.unloading | on_envelope) & !released;
            side.reloading.intercept = on_envelope.select(splat(FAR), side.reloading.intercept);
            side.pinched_to = on_envelope.select(splat(-FAR), side.pinched_to);
            side.steep_from = on_envelope.select(splat(FAR), side.steep_from);
            let mut lanes = released.to_bitmask();
            while lanes != 0 {
                let lane = lanes.trailing_zeros() as usize;
                side.degrade(lane, &self.laws[lane]);
                lanes &= lanes - 1;
            }
        }
        if fails.any() {
            self.switch_off(fails);
        }
        self.take_stock();
    }

    /// From now on the masked lanes carry no force.
    fn switch_off(&mut self, lanes: f32x4) {
        self.failure = lanes.select(splat(FAR), self.failure);
        let Self {
            elastic,
            offset,
            ramp,
            pinching: Lines { intercept, slope },
            secant: [constant, linear, square],
            ..
        } = self;
        for value in [elastic, offset, ramp, intercept, slope, constant, linear, square] {
            *value &= !lanes;
        }
        for Side { reloading: Lines { intercept, slope }, pinched_to, envelope_from, steep_from, unloading } in
            &mut self.sides
        {
            for reach in [pinched_to, envelope_from, steep_from] {
                *reach = lanes.select(splat(FAR), *reach);
            }
            for value in [intercept, slope, unloading] {
                *value &= !lanes;
            }
        }
    }

    /// Derives what the short paths test from the lanes' state.
    fn take_stock(&mut self) {
        self.stage = match self.elastic.to_bitmask() {
            0 => Stage::Yielded,
            0b1111 => Stage::Elastic,
            _ => Stage::Mixed,
        };
        self.update_calm();
    }

    #[inline(always)]
    fn update_calm(&mut self) {
        let [up, down] = &self.sides;
        let reach = self.elastic.select(self.peak.fast_min(self.parabola_end), self.peak);
        let mut calm = [up.straight_to().fast_min(reach), -down.straight_to().fast_min(reach)];
        if (up.unloading | down.unloading).any() {
            // An unloading lane stays calm until just short of the opposite pinching line.
            let closing = self.pinching.slope * splat(-1.01);
            let [above, below] = [self.pinching.at(self.displacement), self.pinching.mirrored_at(self.displacement)];
            calm[0] =
                down.unloading.select(calm[0].fast_min(self.displacement + (above - self.offset) / closing), calm[0]);
            calm[1] =
                up.unloading.select(calm[1].fast_max(self.displacement + (below - self.offset) / closing), calm[1]);
        }
        self.calm = calm;
        self.pinched = [calm[0].fast_min(up.pinched_to), calm[1].fast_max(-down.pinched_to)];
    }
}

#[inline(always)]
fn is_between(displacement: f32x4, [most, least]: &[f32x4; 2]) -> bool {
    (displacement.simd_gt(*most) | displacement.simd_lt(*least)).to_bitmask() == 0
}
